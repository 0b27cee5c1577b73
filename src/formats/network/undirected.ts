import { positionsOf, range, sumOf } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { counted, show } from "../../base/text.js";
import { type Amounts, copyAmount, emptyAmounts } from "../../model/amounts.js";
import { bareName } from "./attributes.js";
import { withDirectionColumn } from "./direction-column.js";
import type { NetworkFile } from "./network-file.js";
import type { NetworkOptions } from "./options.js";
import { parallelArcs } from "./pairs.js";
import { isBookkeeping } from "./unused.js";
import { type Column, isMissing, textOf, valueAt } from "./values.js";

/** 1 for an arc to a higher node, −1 for one to a lower node, and 0 for a loop. */
const signOf = ({ tails, heads }: NetworkFile, arc: number): number => Math.sign(heads[arc] - tails[arc]);

function countWithoutLoops({ tails, heads }: NetworkFile): number {
  let count = 0;
  for (let arc = 0; arc < tails.length; arc++) count += Number(tails[arc] !== heads[arc]);
  return count;
}

/** Whether each arc has an opposite one. */
export function isMirrored(file: NetworkFile): boolean {
  const { tails, heads } = file;
  if (tails.reduce((sum, tail, arc) => sum + tail - heads[arc], 0) !== 0) return false;
  let mirrored = 0;
  for (const arcs of parallelArcs(file)) if (sumOf(arcs.map((arc) => signOf(file, arc))) === 0) mirrored += arcs.length;
  return mirrored > 0 && mirrored === countWithoutLoops(file);
}

/** Flags the entries to keep: all but those below the diagonal that have a mirror image. Or returns an entry that differs from its image. */
function oneTriangle(file: NetworkFile, { values }: Amounts): Uint8Array | number {
  const kept = new Uint8Array(file.tails.length).fill(1);
  for (const arcs of parallelArcs(file)) {
    const sums = [0, 0];
    for (const arc of arcs) sums[Number(signOf(file, arc) < 0)] += values[arc];
    if (sums.includes(0)) continue;
    if (sums[0] !== sums[1]) return arcs[0];
    for (const arc of arcs) kept[arc] = Number(signOf(file, arc) > 0);
  }
  return kept;
}

/** An edge may stand in either triangle of a matrix, or in both alike, and then counts once. */
function foldedMatrix(file: NetworkFile): NetworkFile | number {
  const kept = oneTriangle(file, file.arcAttributes.get("capacity") as Amounts);
  return typeof kept === "number" ? kept : withArcs(allTwoWay(file), kept);
}

export const allTwoWay = (file: NetworkFile): NetworkFile => ({
  ...file,
  twoWay: new Uint8Array(file.tails.length).fill(1),
});

/** The network with only the arcs that are flagged. */
export const withArcs = (file: NetworkFile, kept: Uint8Array): NetworkFile => withListedArcs(file, positionsOf(kept));

/** The network with these arcs, in this order. One that is listed twice is copied. */
function withListedArcs(file: NetworkFile, arcs: readonly number[]): NetworkFile {
  const select = (column: Column): Column => {
    if (Array.isArray(column)) return arcs.map((arc) => column[arc]);
    const amounts = emptyAmounts(arcs.length);
    for (const [place, arc] of arcs.entries()) copyAmount(column, arc, amounts, place);
    return amounts;
  };
  const { tails, heads, twoWay, arcKeys } = file;
  return {
    ...file,
    tails: new Int32Array(arcs).map((arc) => tails[arc]),
    heads: new Int32Array(arcs).map((arc) => heads[arc]),
    twoWay: twoWay && new Uint8Array(arcs.length).map((_, place) => twoWay[arcs[place]]),
    arcKeys: arcKeys && arcs.map((arc) => arcKeys[arc]),
    arcAttributes: new Map(Array.from(file.arcAttributes, ([name, column]) => [name, select(column)])),
    arcName: (arc) => file.arcName(arcs[arc]),
  };
}

const WAY_BACK = /^((rev(erse)?|back(wards?)?|return)cap(acity)?|cap(acity)?(rev(erse)?|back(wards?)?|return))$/;

/** An attribute such as `reverse capacity` adds an opposite arc wherever it is not 0, unless the file lists that arc too. */
function withArcsBack(file: NetworkFile, { capacity }: NetworkOptions): NetworkFile {
  const names = [...file.arcAttributes.keys()];
  const back = names.find((name) => WAY_BACK.test(bareName(name)) && name !== capacity);
  const forth = capacity ?? names.find((name) => /^(forward)?cap(acity)?(forward)?$/.test(bareName(name)));
  const [there, home] = [forth, back].map((name) => file.arcAttributes.get(name ?? ""));
  if (!there || !home || isMirrored(file)) return file;
  const all = range(file.tails.length);
  const added = all.filter((arc) => !isMissing(valueAt(home, arc)) && valueAt(home, arc) !== 0);
  const both = withListedArcs(file, [...all, ...added]);
  for (const [place, arc] of added.entries()) {
    both.tails[all.length + place] = file.heads[arc];
    both.heads[all.length + place] = file.tails[arc];
  }
  const capacities = [...all.map((arc) => valueAt(there, arc)), ...added.map((arc) => valueAt(home, arc))];
  const arcAttributes = new Map(both.arcAttributes).set(forth as string, capacities);
  arcAttributes.delete(back as string);
  file.notes.push(`the attribute ${show(back)} gives ${counted(added.length, "opposite arc")}`);
  return { ...both, arcAttributes, arcKeys: undefined, unsureOfDirection: false };
}

/** Flags every arc but the second listing of an undirected edge: one from the other end, with the same attributes. */
export function firstListings(file: NetworkFile): Uint8Array {
  const columns = [...file.arcAttributes].filter(([name]) => !isBookkeeping(name)).map(([, column]) => column);
  const kept = new Uint8Array(file.tails.length).fill(1);
  for (const arcs of parallelArcs(file)) {
    // How many more arcs with these attributes have run up than down.
    const balances = new Map<string, number>();
    for (const arc of arcs.filter((arc) => file.twoWay?.[arc])) {
      const key = columns.map((column) => textOf(valueAt(column, arc))).join("\n");
      const [balance, sign] = [balances.get(key) ?? 0, signOf(file, arc)];
      if (balance * sign < 0) kept[arc] = 0;
      balances.set(key, balance + sign);
    }
  }
  return kept;
}

/** Obeys the options `undirected` and `bothWays`, and notes any edge that is listed from both its ends. */
export function withDirections(given: NetworkFile, options: NetworkOptions): NetworkFile {
  const { undirected, bothWays } = options;
  if (given.isMatrix && undirected) {
    const folded = foldedMatrix(given);
    if (typeof folded !== "number") return folded;
    const cause = `${given.arcName(folded)} differs from its mirror image, so the matrix is no undirected network`;
    throw new PermflowError("INVALID_INPUT", cause);
  }
  const isOpen = given.unsureOfDirection && !given.twoWay && !given.hasOneKindOfEdge;
  const file = undirected ? allTwoWay(given) : isOpen ? withDirectionColumn(withArcsBack(given, options)) : given;
  if (!file.twoWay) {
    if (bothWays) throw new PermflowError("INVALID_OPTION", "--both-ways is for undirected edges; add --undirected");
    if (file.unsureOfDirection && undirected === undefined)
      file.notes.push("each arc was read as one-way; --undirected opens both ways");
    return file;
  }
  const { mergesBothWays } = file;
  if (bothWays === "twice" || !(bothWays || mergesBothWays || (!given.twoWay && isMirrored(file)))) return file;
  const kept = firstListings(file);
  const repeats = positionsOf(kept, false).length;
  const areAll = 2 * repeats === countWithoutLoops(file);
  const merges = bothWays === "once" || mergesBothWays === "always" || (mergesBothWays === "ifAll" && areAll);
  const which = areAll ? "every edge is" : counted(repeats, "edge is", "edges are");
  const outcome = merges
    ? "counts once; --both-ways twice counts both"
    : "counts twice; --both-ways once merges the two";
  if (repeats > 0) file.notes.push(`${which} listed twice, from both ends, and each ${outcome}`);
  return merges && repeats > 0 ? withArcs(file, kept) : file;
}

/** A symmetric matrix as the undirected network that it is, and any other file as it is. */
export function undirectedIfSymmetric(file: NetworkFile): NetworkFile {
  const runsOneWay = (sign: number): boolean => file.tails.every((tail, arc) => sign * (file.heads[arc] - tail) >= 0);
  if (file.isMatrix && !file.twoWay && file.tails.length > 0 && [1, -1].some(runsOneWay))
    file.notes.push(
      "only one triangle of the matrix is filled, and its arcs are one-way; --undirected opens both ways",
    );
  const folded = file.isMatrix && isMirrored(file) ? foldedMatrix(file) : file;
  return typeof folded === "number" ? file : folded;
}
