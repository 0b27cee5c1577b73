import { malformed } from "../../base/errors.js";
import type { Row } from "./table.js";

const LINE = /^\s*(\S+) (\S+) \{(.*)\}\s*$/;

/**
 * NetworkX's edge lists, whose lines are two names and a Python dictionary, as rows of the names and the weight.
 * Undefined for any other text.
 */
export function attributeEdges(text: string): Row[] | undefined {
  if (!LINE.test(/^[^#\s].*/m.exec(text)?.[0] ?? "")) return undefined;
  return text.split("\n").map((content, index) => {
    const line = index + 1;
    if (/^\s*(#|$)/.test(content)) return { line, cells: [] };
    const match = LINE.exec(content);
    if (!match) throw malformed(line, "expected two names and their attributes in braces, as on the first line");
    const [, from, to, attributes] = match;
    const weight = /'weight': (?:np\.\w+\()?([^,)]*)/.exec(attributes)?.[1] ?? "1";
    return { line, cells: [from, to, weight] };
  });
}
