/** A compiled module in base 64. The build writes `assembly/modules/NAME.ts` to what `#kernel/NAME` imports. */
export const binary: string;
