// An attribute such as `directed` or `two_way`, which says of each arc whether it is open both ways.

import { PermflowError } from "../../base/errors.js";
import { counted, show } from "../../base/text.js";
import { flagWith } from "../readings.js";
import { NO, YES } from "../table/words.js";
import { bareName } from "./attributes.js";
import type { NetworkFile } from "./network-file.js";
import { parallelArcs } from "./pairs.js";
import { isMissing, textOf, type Value, valueAt } from "./values.js";

const ONE_WAY = /^(is)?(directed|oneway|unidirectional)$/;
const TWO_WAY = /^(is)?(undirected|bi(directional|directed|dir)|twoway|both(ways|directions)?|mutual|reversible)$/;
/** Under these headings the cells may say it in words, such as "one-way" and "both". */
const IN_WORDS = /^(direction(ality)?|dir|way|type|kind)$/;

export const namesDirections = (name: string): boolean => ONE_WAY.test(bareName(name)) || TWO_WAY.test(bareName(name));

/** Whether a value under this heading opens its arc both ways. Undefined if it does not say. */
function opensBothWays(heading: string, value: string): boolean | undefined {
  const [word, bare] = [value.toLowerCase(), bareName(value)];
  if (TWO_WAY.test(bare) || /^(↔|<-+>)$/.test(word)) return true;
  if (ONE_WAY.test(bare) || /^(forward|→|-+>)$/.test(word)) return false;
  const isYes = word === "1" || YES.has(word);
  if (!namesDirections(heading) || !(isYes || word === "0" || NO.has(word))) return undefined;
  return isYes === TWO_WAY.test(bareName(heading));
}

/** Flags the arcs that the attribute opens both ways. Undefined if it is about something else. */
function flagsIn(file: NetworkFile, name: string): Uint8Array | undefined {
  const column = file.arcAttributes.get(name) ?? [];
  const meanings = new Map<Value, boolean | undefined>();
  let unknown: number | undefined;
  for (let arc = 0; arc < file.tails.length; arc++) {
    const value = valueAt(column, arc);
    if (meanings.has(value) || isMissing(value) || textOf(value) === undefined) continue;
    meanings.set(value, opensBothWays(name, textOf(value) as string));
    if (meanings.get(value) !== undefined || unknown !== undefined) continue;
    if (!namesDirections(name) || Number(textOf(value)) > 0) return undefined;
    unknown = arc;
  }
  const said = new Set(meanings.values());
  if (!said.has(true) && !said.has(false)) return undefined;
  if (unknown !== undefined) {
    const without = file.isTable ? `, or leave the column out with ${flagWith("--ignore-columns", name)}` : "";
    const cause = `the ${show(name)} of ${file.arcName(unknown)} is ${show(textOf(valueAt(column, unknown)))}`;
    throw new PermflowError("MALFORMED_FILE", `${cause}; write yes or no${without}`);
  }
  // Where only the one-way arcs are marked, the others are open both ways.
  const ifBlank = namesDirections(name) && !said.has(true);
  return new Uint8Array(file.tails.length).map((_, arc) => Number(meanings.get(valueAt(column, arc)) ?? ifBlank));
}

/** Obeys such an attribute. Street maps list a two-way road from both its ends, and those arcs stay one-way. */
export function withDirectionColumn(file: NetworkFile): NetworkFile {
  const { tails, heads } = file;
  for (const name of file.arcAttributes.keys()) {
    const flags = namesDirections(name) || IN_WORDS.test(bareName(name)) ? flagsIn(file, name) : undefined;
    if (!flags) continue;
    const twoWay = flags.map((flag, arc) => (tails[arc] === heads[arc] ? 0 : flag));
    for (const arcs of parallelArcs(file)) {
      const open = arcs.filter((arc) => flags[arc]);
      if (open.some((arc) => tails[arc] !== tails[open[0]])) for (const arc of open) twoWay[arc] = 0;
    }
    const count = twoWay.reduce((sum, flag) => sum + flag, 0);
    if (count === 0) return { ...file, unsureOfDirection: false };
    file.notes.push(`the attribute ${show(name)} opens ${counted(count, "arc")} both ways`);
    const arcAttributes = new Map([...file.arcAttributes].filter(([other]) => other !== name));
    return { ...file, twoWay, arcAttributes, unsureOfDirection: false };
  }
  return file;
}
