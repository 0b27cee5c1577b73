import { checkOptions, choose, wholeNumber } from "../base/options.js";

export type Layout = "grid" | "edges" | "lists";

/** A list, or one text with commas between its items. */
export type Words = string | readonly string[];

/** Each of these settles something that is otherwise found from the content. */
export interface TableOptions {
  layout?: Layout;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** Whether a grid's first column names the rows. */
  rowLabels?: boolean;
  /** Whether lines with the same label stay apart or are added up. */
  repeatedLabels?: "keep" | "merge";
  /** Whether the empty rows and columns of a grid without labels are zeros or spacing. */
  emptyLines?: "keep" | "skip";
  /** One character, `tab`, or `space` for any white space. */
  delimiter?: string;
  decimal?: "point" | "comma";
  /** The number of lines to pass over at the top. */
  skip?: number;
  /** A workbook's sheet, by name or by 1-based number. */
  sheet?: string;
  /** Columns to leave out, by heading or by 1-based number. */
  ignoreColumns?: Words;
  /** Further words that stand for 1, for 0, and for an empty cell, which differs from 0 only among costs. */
  ones?: Words;
  zeros?: Words;
  blanks?: Words;
}

export type MatrixFormat = "mtx" | "csv" | "tsv" | "edges" | "xlsx" | "bits" | "alist" | "json";

export interface ReadOptions extends TableOptions {
  format?: MatrixFormat;
  encoding?: string;
  /** Count every entry that a sparse file lists as a one, even a zero. */
  storedZeros?: boolean;
}

/** What a file is read for: which cells are not zero, their sizes too, or costs, among which a 0 is not a blank. */
export type Purpose = "pattern" | "amounts" | "costs";

export interface ReadContext extends ReadOptions {
  readonly purpose: Purpose;
}

export const TABLE_CHOICES = {
  layout: ["grid", "edges", "lists"],
  repeatedLabels: ["keep", "merge"],
  emptyLines: ["keep", "skip"],
  decimal: ["point", "comma"],
} as const;

export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, {
    format: "string",
    encoding: "string",
    storedZeros: "boolean",
    layout: "string",
    header: "boolean",
    rowLabels: "boolean",
    repeatedLabels: "string",
    emptyLines: "string",
    delimiter: "string",
    decimal: "string",
    skip: "number",
    sheet: "string",
    ignoreColumns: "any",
    ones: "any",
    zeros: "any",
    blanks: "any",
  });
  for (const [name, allowed] of Object.entries(TABLE_CHOICES)) {
    const value = options[name as keyof typeof TABLE_CHOICES];
    if (value !== undefined) choose(Object.fromEntries(allowed.map((word) => [word, word])), value, name);
  }
  if (options.skip !== undefined) wholeNumber(options.skip, "skip");
}
