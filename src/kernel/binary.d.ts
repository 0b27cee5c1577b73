/** The compiled kernel in base 64, which `build.js` writes to `dist/kernel/binary.js`. */
export const binary: string;
