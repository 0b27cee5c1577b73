// NetworkX's edge lists, whose lines are two names and a Python dictionary.
import { malformed } from "../../../base/errors.js";
import { withLineFeeds } from "../../lines.js";
import { Listing } from "../listing.js";
import type { NetworkFile } from "../network-file.js";
import { numberOrText, type Value } from "../values.js";

const WORDS: ReadonlyMap<string, Value> = new Map([
  ["True", true],
  ["False", false],
  ["None", undefined],
]);

/** NumPy 2 prints a number as `np.float64(2.5)`. What is neither a number nor text stays as Python printed it. */
function valueOfLiteral(literal: string): Value {
  if (WORDS.has(literal)) return WORDS.get(literal);
  const inner = /^(?:np\.\w+|Decimal)\((.*)\)$/.exec(literal)?.[1] ?? literal;
  return /^(['"]).*\1$/.test(inner) ? inner.slice(1, -1).replace(/\\(['"\\])/g, "$1") : numberOrText(inner);
}

/** The keys and values of a dictionary in turn, each as Python printed it. */
function literalsOf(content: string): string[] {
  const literals = [""];
  let depth = 0;
  let quote: string | undefined;
  for (const [token] of content.matchAll(/\\.|[^\\'"()[\]{},:]+|./g)) {
    if (token === quote) quote = undefined;
    else if (quote === undefined && (token === "'" || token === '"')) quote = token;
    else if (quote === undefined) depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    if (quote === undefined && depth === 0 && (token === "," || token === ":")) literals.push("");
    else literals[literals.length - 1] += token;
  }
  return content.trim() === "" ? [] : literals.map((literal) => literal.trim());
}

/** The names before the dictionary. A tuple has spaces of its own. */
function namesOf(text: string, delimiter: string): string[] {
  const tuples = /^(\([^()]*\)).(\([^()]*\))$/.exec(text);
  return tuples ? tuples.slice(1) : text.split(delimiter === " " ? / +/ : delimiter);
}

export function readEdgeList(text: string, notes: string[]): NetworkFile {
  const listing = new Listing();
  for (const [index, raw] of withLineFeeds(text).split("\n").entries()) {
    const line = raw.replace("\x1a", "").trim();
    if (line === "" || line.startsWith("#")) continue;
    const brace = line.indexOf("{");
    const names = brace > 0 && line.endsWith("}") ? namesOf(line.slice(0, brace - 1), line[brace - 1]) : [];
    const literals = literalsOf(line.slice(brace + 1, -1));
    if (names.length !== 2 || literals.length % 2 === 1) {
      const advice = names.length > 2 ? "; names with spaces need write_edgelist's delimiter" : "";
      throw malformed(index + 1, `expected two names and their attributes in braces${advice}`);
    }
    const arc = listing.addArc(listing.mention(names[0]), listing.mention(names[1]), false);
    for (let at = 0; at < literals.length; at += 2) {
      listing.arcs.set(arc, String(valueOfLiteral(literals[at])), valueOfLiteral(literals[at + 1]));
    }
  }
  return { ...listing.finish("a NetworkX edge list", notes), unsureOfDirection: true };
}
