// CI sets THOROUGH. Without it, the random tests try a quarter of their cases, and the slowest specs are skipped.
export const IS_THOROUGH = !!process.env.THOROUGH;

export const itIfThorough = (title, test) => (IS_THOROUGH ? it : it.skip)(title, test);
