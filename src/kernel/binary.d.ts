/** The compiled kernel in base 64, which the build writes to `dist/kernel/binary.js`. */
export const binary: string;
