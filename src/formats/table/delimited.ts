import { sumOf } from "../../base/arrays.js";
import { PermflowError } from "../../base/errors.js";
import { show } from "../../base/text.js";
import { LINE_END } from "../decode.js";
import { edgeLines, looksLikeEdgeList, withoutQuotes } from "../edge-list.js";
import { withLineFeeds } from "../lines.js";
import type { ReadContext } from "../options.js";
import { isText } from "./lexicon.js";
import { splitRecords } from "./records.js";
import { allDifferent, checkTableCells, type Row, type Table } from "./table.js";

/** In order of precedence: the earlier ones are the less likely to occur inside a cell. */
const DELIMITERS: Readonly<Record<string, string>> = { "\t": "tab", ";": "semicolon", "|": "bar", ",": "comma" };
const WHITE_SPACE = " ";
const ANY_DELIMITER = /[\t;|,]/;
/** A delimiter, and not punctuation, which has a space after it. */
const TIGHT = /\t|[;|,](?! )/;
const SAMPLE_LENGTH = 2 ** 18;
const SAMPLED_OF_A_LINE = 2 ** 12;

/** The cells of CSV, TSV or text with white space between them. */
export function readDelimited(whole: string, context: ReadContext): Table {
  const declared = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(whole);
  const text = withoutTop(withLineFeeds(whole), Math.max(context.skip ?? 0, declared ? 1 : 0));
  if ((context.layout ?? "edges") === "edges" && looksLikeEdgeList(text)) return tableOfEdgeList(text, context);
  const delimiter = givenDelimiter(context.delimiter) ?? declared?.[1] ?? findDelimiter(text);
  const rows = withNamesApart(splitRecords(text, delimiter).map(withoutRule));
  const name = delimiter === WHITE_SPACE ? "space" : (DELIMITERS[delimiter] ?? show(delimiter));
  return { rows, delimiter, offset: 0, container: `${name}-separated`, context, notes: [] };
}

/** A line of dashes, such as Markdown has under a header, is only a rule, and so is Markdown's fence. */
export function withoutRule(row: Row): Row {
  const isDashes = (cell: string): boolean => /^([:+]?[-=]{3}[-=+]*:?|```\w*)?$/.test(cell);
  return row.cells.every(isDashes) && row.cells.some(Boolean) ? { line: row.line, cells: [] } : row;
}

/** In "Ana: Bees, Cats" the colon ends a cell too, if what follows it is like the cells after it on other lines. */
function withNamesApart(rows: Row[]): Row[] {
  const partsOf = ({ cells: [first = ""] }: Row): string[] | undefined => /^([^:]+?) ?: +(.+)$/.exec(first)?.slice(1);
  if (!rows.every((row) => partsOf(row) || !row.cells.some(Boolean))) return rows;
  const [names, firsts] = [0, 1].map((side) => rows.flatMap((row) => partsOf(row)?.[side] ?? []));
  const later = new Set(rows.flatMap(({ cells }) => cells.slice(1)));
  const areAlike = firsts.some((first) => later.has(first)) || (!firsts.some(isText) && later.size > 2);
  if (!areAlike || !allDifferent(names)) return rows;
  return rows.map((row) => ({
    line: row.line,
    cells: [...(partsOf(row) ?? row.cells.slice(0, 1)), ...row.cells.slice(1)],
  }));
}

/** NetworkX's edge list, with a column for each attribute. As in NetworkX, an edge without a weight has the weight 1. */
function tableOfEdgeList(text: string, context: ReadContext): Table {
  const edges = [...edgeLines(text)];
  const keys = new Set(edges.flatMap(({ attributes }) => [...attributes.keys()]));
  if (context.purpose === "pattern") keys.add("weight");
  checkTableCells(keys.size * edges.length);
  const rows = edges.map(({ line, names, attributes }) => ({
    line,
    cells: [
      ...names,
      ...Array.from(keys, (key) => withoutQuotes(attributes.get(key) ?? (key === "weight" ? "1" : ""))),
    ],
  }));
  const header = { line: 0, cells: ["source", "target", ...keys] };
  return {
    rows: [header, ...rows],
    offset: 0,
    container: "NetworkX",
    context: { ...context, layout: "edges", header: true },
    notes: [],
  };
}

/** Empties the first lines, so that the others keep their numbers, and drops the end-of-file mark of DOS. */
function withoutTop(text: string, lines: number): string {
  if (lines === 0 && !text.endsWith("\x1a")) return text;
  const top = text.split("\n", lines);
  const rest = top.reduce((length, line) => length + line.length + 1, 0);
  return "\n".repeat(top.length) + text.slice(rest, text.endsWith("\x1a") ? -1 : undefined);
}

function givenDelimiter(name: string | undefined): string | undefined {
  if (name === "space") return WHITE_SPACE;
  const named = Object.keys(DELIMITERS).find((character) => DELIMITERS[character] === name);
  if (named || name === undefined || /^[^"\r\n]$/.test(name)) return named ?? name;
  throw new PermflowError("INVALID_OPTION", `the delimiter must be one character, tab or space, not ${show(name)}`);
}

function hidesValue(cell: string): boolean {
  const parts = cell.split(TIGHT);
  return parts.length > 1 && parts.some((part) => part !== "" && !isText(part.trim()));
}

/**
 * The delimiter that explains the most lines. It explains a line if it splits it, and leaves no value stuck to other
 * text by another delimiter. Ties go to the one that leaves fewer delimiters in first cells, which are names and not
 * lists, and then to the one that leaves fewer in any cell.
 */
function findDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "quoted")
    .split(LINE_END)
    .filter((line) => line.trim() !== "" && !line.startsWith("#"))
    .slice(0, 100)
    .map((line) => line.slice(0, SAMPLED_OF_A_LINE));
  // R prints a matrix with [1,] before its rows.
  if (lines.some((line) => /^ *\[\d+,\] /.test(line))) return WHITE_SPACE;
  const weigh = (delimiter: string): number[] => {
    const rows = lines.map((line) => line.split(delimiter).map((cell) => cell.trim()));
    const texts = rows.map((cells) => cells.filter(isText));
    const explained = rows.filter((cells, row) => cells.length > 1 && !texts[row].some(hidesValue)).length;
    const inNames = rows.filter(([name]) => isText(name) && TIGHT.test(name)).length;
    return [-explained, inNames, sumOf(texts.flat().map((cell) => cell.split(ANY_DELIMITER).length - 1))];
  };
  const common = Object.keys(DELIMITERS).filter(
    (delimiter) => 2 * lines.filter((line) => line.includes(delimiter)).length >= Math.max(lines.length, 1),
  );
  const weights = new Map(common.map((delimiter) => [delimiter, common.length > 1 ? weigh(delimiter) : []]));
  const compare = (left: number[] = [], right: number[] = []): number =>
    left.map((weight, place) => weight - right[place]).find((difference) => difference !== 0) ?? 0;
  const best = common.sort((left, right) => compare(weights.get(left), weights.get(right)))[0] ?? WHITE_SPACE;
  // A tab or a decimal comma in a grid that spaces hold together.
  const spaced = lines.filter((line) => /^[\d.,\s]*\d +\d[\d.,\s]*$/.test(line) && !/,\s|\d \d{3}\b/.test(line));
  return 2 * spaced.length > lines.length ? WHITE_SPACE : best;
}
