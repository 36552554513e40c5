// The `import` half of redirect.ts. Node runs these on a thread of their own.
export type Resolve = (specifier: string, context: unknown) => unknown;

let targets: Map<string, string>;

export function initialize(data: [name: string, url: string][]): void {
  targets = new Map(data);
}

export function resolve(specifier: string, context: unknown, next: Resolve): unknown {
  return next(targets.get(specifier) ?? specifier, context);
}
