/** How deep models may nest, the outermost included. */
export const MAX_DEPTH = 200;

/**
 * The inputs of the nested models that are being built, outermost first. Each goes through `new`, which has no room for
 * more than the input, so the stack of calls is mirrored here.
 */
export const inputsUnderWay: object[] = [];
