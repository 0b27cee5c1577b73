import { namesOf } from "../../../base/options.js";
import type { NetworkFile } from "../network-file.js";
import { writeDot } from "./dot.js";
import { writeGml } from "./gml.js";
import { writeGraphologyJson, writeNodeLinkJson } from "./json.js";
import { writeCapacityMatrix, writeDimacsFile } from "./numbered.js";
import { writeArcTable } from "./table.js";
import { writeGexf, writeGraphml } from "./xml.js";

/** A writer adds what its format cannot hold to the file's notes. */
export const NETWORK_WRITERS = {
  dimacs: writeDimacsFile,
  graphml: writeGraphml,
  gexf: writeGexf,
  gml: writeGml,
  dot: writeDot,
  json: writeGraphologyJson,
  "node-link": writeNodeLinkJson,
  csv: (file) => writeArcTable(file, ","),
  tsv: (file) => writeArcTable(file, "\t"),
  mtx: writeCapacityMatrix,
} satisfies Record<string, (file: NetworkFile) => Iterable<string>>;

export type WritableNetworkFormat = keyof typeof NETWORK_WRITERS;

export const writableNetworkFormats = namesOf(NETWORK_WRITERS);
