import type { NetworkFormat } from "./options.js";

/** Each is matched against the start of the text. */
const MARKS: readonly (readonly [NetworkFormat, RegExp])[] = [
  ["gexf", /^\s*<(?=[\s\S]*<(\w+:)?gexf[\s>]|(\w+:)?gexf[\s>])/],
  ["graphml", /^\s*<(?=[\s\S]*<(\w+:)?graphml[\s>]|(\w+:)?graphml[\s>])/],
  ["tntp", /^\s*<(NUMBER OF (ZONES|NODES|LINKS)|FIRST THRU NODE|END OF METADATA)>/im],
  ["dimacs", /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s*$/im],
  ["gml", /^\s*((#.*|(Creator|Version|comment)\s+("[^"]*"|\S+))\s+)*graph\s*\[/i],
];

/** The format of a file that can only be a network, by the start of its text. */
export function networkFormatOf(start: string): NetworkFormat | undefined {
  return MARKS.find(([, mark]) => mark.test(start))?.[0];
}
