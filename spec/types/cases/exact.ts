type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exact<T>()(value)` compiles only if the value's type is T itself, so `any` does not pass. */
export declare function exact<Expected>(): <Actual>(value: Actual, ...proof: Same<Actual, Expected> extends true ? [] : [never]) => void;

/** Several values as a tuple, for one `exact`. */
export declare function all<Values extends unknown[]>(...values: Values): Values;

// @ts-expect-error any is not a number
exact<number>()(JSON.parse(''));
