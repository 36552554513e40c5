export { mix } from './mix';
export { is, like } from './type-tests';
export type { Mix } from './types';
