import { MultiGraph } from "graphology";
import gexf from "graphology-gexf";
import { expect, test } from "vitest";
import { solveNetwork } from "../../src/flow/maximum/solve.js";
import { readNetwork } from "../../src/formats/network/read.js";
import { NETWORK_WRITERS } from "../../src/formats/network/write.js";
import { toNetwork } from "../../src/graph/index.js";
import { EXAMPLE, expectError } from "../support/cases.js";

const solved = async (text, options = {}) => solveNetwork(await readNetwork(text, options));
const dimacs = (body) => `p max 3 ${body.replaceAll("|", "\n")}`;
const ENDS = { source: "__proto__", sink: "toString" };
const json = (capacity) =>
  `{"nodes":[{"key":"__proto__"},{"key":"constructor"},{"key":"toString"}],"edges":[
   {"source":"__proto__","target":"constructor","attributes":{"capacity":5}},
   {"key":"k","source":"toString","target":"constructor","undirected":true,"attributes":{"capacity":${capacity}}}]}`;
const SAME_NETWORK = {
  json: json(2.5),
  gexf: `<?xml version="1.0"?><gexf xmlns="http://gexf.net/1.3"><graph defaultedgetype="directed">
    <attributes class="edge"><attribute id="0" title="capacity"><default>5</default></attribute></attributes>
    <nodes><node id="__proto__"/><node id="constructor"/><node id="toString"/></nodes>
    <edges><edge source="__proto__" target="constructor"/>
    <edge source="toString" target="constructor" type="undirected"><attvalues><attvalue for="0" value="2.5"/></attvalues></edge></edges>
    </graph></gexf>`,
  graphml: `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
    <key id="d0" for="edge" attr.name="capacity" attr.type="long"/><key id="d1" for="edge" attr.name="capacity" attr.type="double"/>
    <graph edgedefault="directed"><node id="__proto__"/><node id="constructor"/><node id="toString"/>
    <edge source="__proto__" target="constructor"><data key="d0">5</data></edge>
    <edge source="toString" target="constructor" directed="false"><data key="d1"> 2.5 </data></edge></graph></graphml>`,
};

test.each(Object.entries(SAME_NETWORK))("%s: any name is just a name", async (_format, text) => {
  expect(await solved(text, ENDS)).toMatchObject({
    value: 2.5,
    flows: [2.5, -2.5],
    sourceSide: ["__proto__", "constructor"],
  });
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("graphology's own files are read, with node capacities and the weight as capacity", async () => {
  const graph = new MultiGraph();
  for (const [node, limit] of [
    ["a", 9],
    ["b", 4],
    ["c", 9],
  ])
    graph.addNode(node, { limit, label: node.toUpperCase() });
  for (const [from, to] of ["ab", "ab", "bc", "bc"]) graph.addDirectedEdge(from, to, { weight: 3 });
  for (const text of [gexf.write(graph), JSON.stringify(graph)]) {
    const options = { source: "a", sink: "C", capacity: "weight" };
    expect((await solved(text, options)).value).toBe(6);
    expect(await solved(text, { ...options, nodeCapacity: "limit" })).toMatchObject({ value: 4, cutNodes: ["b"] });
  }
});

test("NetworkX's JSON and igraph's names are read", async () => {
  const links = [
    { source: 0, target: 1, capacity: 3 },
    { source: 2, target: 1, capacity: 2 },
  ];
  const nodeLink = (directed) => JSON.stringify({ directed, nodes: [{ id: 0 }, { id: 1 }, { id: 2 }], links });
  expect((await solved(nodeLink(true), { source: "0", sink: "2" })).value).toBe(0);
  expect((await solved(nodeLink(false), { source: "0", sink: "2" })).value).toBe(2);
  const named = `<graphml><key id="n" attr.name="name"/><key id="c" attr.name="capacity"/><graph>
    <node id="n0"><data key="n">s</data></node><node id="n1"/>
    <edge source="n0" target="n1"><data key="c">4</data></edge></graph></graphml>`;
  expect((await solved(named, { source: "s", sink: "n1" })).value).toBe(4);
});

test.each(["dimacs", "gexf", "json"])("the reduction written as %s has the flow it should", async (format) => {
  const valueAt = async (p) =>
    (await solved([...(await NETWORK_WRITERS[format](toNetwork(EXAMPLE, p)))].join(""))).value;
  expect([await valueAt(2), await valueAt(3)]).toEqual([6, 7]);
});

test("DIMACS numbers are read exactly", async () => {
  expect((await solved(dimacs("2|n 1 s|n 3 t|a 1 2 9223372036854775807|c late|a 2 3 4e0"))).value).toBe(4);
  const close = await solved(dimacs("2|n 1 s|n 3 t|a 1 2 0.10000000000000000001|a 2 3 0.1"));
  expect(close.sourceSide).toEqual(["1", "2"]);
});

test.each([
  [dimacs("1|n 1 s|n 3 t|a 1 4 1"), {}, "UNKNOWN_NODE", /line 4: node "4"/],
  [dimacs("1|n 1 s|n 3 t|a 1 3 -1"), {}, "INVALID_CAPACITY", /line 4: .* from 1 to 3 is negative/],
  [dimacs("1|n 1 s|n 3 t|a 1 3 1e999"), {}, "INVALID_CAPACITY", /outside the range/],
  [dimacs("1|n 1 s|n 3 t|a 1 3"), {}, "MALFORMED_FILE", /line 4/],
  [dimacs("2|n 1 s|n 3 t|a 1 3 1"), {}, "MALFORMED_FILE", /ends after 1 of the 2 arcs/],
  [dimacs("0|n 1 s|n 3 t|a 1 3 1"), {}, "MALFORMED_FILE", /there are more/],
  [dimacs("0|n 1 s"), {}, "INVALID_INPUT", /names no sink/],
  [dimacs("0|n 1 s|n 1 t"), {}, "INVALID_INPUT", /both a source and a sink/],
  [dimacs("1|n 1 s|n 3 t|a 1 3 9007199254740993"), {}, "INEXACT_RESULT", /9007199254740993/],
  [dimacs("99999999999"), {}, "LIMIT_EXCEEDED", /line 1: .* arcs/],
  [json('"7"'), ENDS, "INVALID_CAPACITY", /edge "k" .* is "7", not a number/],
  [json("null"), ENDS, "INVALID_CAPACITY", /edge "k" .* is null/],
  [json(1), { ...ENDS, capacity: "constructor" }, "INVALID_CAPACITY", /is missing.*--capacity/],
  [json(1), { ...ENDS, sink: "valueOf" }, "UNKNOWN_NODE", /sink "valueOf"/],
  [SAME_NETWORK.gexf.replace('source="toString"', 'source="z"'), ENDS, "UNKNOWN_NODE", /"z" is not a node/],
  [SAME_NETWORK.graphml.replace("</graph>", ""), ENDS, "MALFORMED_FILE", /not valid XML/],
])("bad network %#", (text, options, code, message) => expectError(() => solved(text, options), code, message));
