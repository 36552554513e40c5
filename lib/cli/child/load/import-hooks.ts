// The `import` half of redirect.ts. Node runs these on a thread of their own.
let targets: Map<string, string>;

export function initialize(data: [name: string, url: string][]): void {
  targets = new Map(data);
}

export function resolve(
  specifier: string,
  context: unknown,
  next: (specifier: string, context: unknown) => unknown,
): unknown {
  return next(targets.get(specifier) ?? specifier, context);
}
