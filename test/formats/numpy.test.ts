import fc from "fast-check";
import { expect, test } from "vitest";
import { expectError, forAll, gridsOf } from "../support/cases.js";
import { amountsOf, costsOf, DTYPES, npy, npz, patternOf } from "../support/matrix-files.js";
import { archive, claiming } from "../support/xlsx.js";

const grids = gridsOf(fc.oneof(fc.constant(0), fc.nat(127)), 5);
const transposed = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

test("every type, byte order and axis order gives the array back", () =>
  forAll(
    fc.tuple(grids, fc.constantFrom(...DTYPES), fc.constantFrom("<", ">"), fc.boolean()),
    async ([rows, type, order, fortran]) => {
      const file = npy(
        order + type,
        [rows.length, rows[0].length],
        (fortran ? transposed(rows) : rows).flat(),
        fortran,
      );
      expect(await amountsOf(file)).toEqual(type === "b1" ? rows.map((row) => row.map(Math.sign)) : rows);
    },
    300,
  ));

test.each([
  ["<f2", "662e", 0.1],
  [">f4", "3dcccccd", 0.1],
  ["<f16", "cdccccccccccccccfb3f123456789a7f", 0.1],
  [">f16", "3ffb999999999999999999999999999a", 0.1],
  ["<c8", "0000c03f00000000", 1.5],
  ["<i8", "feffffffffffffff", -2],
])("%s is read as the decimal that was meant", async (descr, hex, value) =>
  expect(await costsOf(npy(descr, [1, 1], Buffer.from(hex, "hex")))).toEqual([[value]]),
);

const MATRIX = [
  [1, 0, 2, 0],
  [0, 3, 0, 4],
];
const shape = [2, 4];
const CSR = { shape, data: [1, 2, 3, 4], indices: [0, 2, 1, 3], indptr: [0, 2, 4] };

test.each([
  ["csr", CSR],
  ["csc", { shape, data: [1, 3, 2, 4], indices: [0, 1, 0, 1], indptr: [0, 1, 2, 3, 4] }],
  ["coo", { shape, data: [4, 3, 2, 6, -5], row: [1, 1, 0, 0, 0], col: [3, 1, 2, 0, 0] }],
  ["coo", { shape, data: [1, 2, 3, 4], coords: npy("<i8", [2, 4], [0, 0, 0, 2, 1, 1, 1, 3], true) }],
  ["bsr", { shape, data: npy("<f8", [2, 2, 2], [1, 0, 0, 3, 2, 0, 0, 4]), indices: [0, 1], indptr: [0, 2] }],
  ["dia", { shape, data: npy("<f8", [2, 4], [1, 3, 9, 9, 9, 9, 2, 4]), offsets: [0, 2] }],
])("SciPy's %s", async (layout, arrays) => expect(await amountsOf(npz(layout, arrays))).toEqual(MATRIX));

test("a stored zero is a cost, and a one only on request", async () => {
  const file = npz("csr", { ...CSR, data: [0, 2, 3, 4] });
  expect((await costsOf(file))[0]).toEqual([0, null, 2, null]);
  expect((await patternOf(file)).bits).toBe("0010 0101");
  expect((await patternOf(file, { storedZeros: true })).bits).toBe("1010 0101");
});

test.each([
  "[[1 0 2 0]\n [0 3 0 4]]",
  "[[1. 0.\n  2. 0.]\n [0. 3.\n  0. 4.]]",
  "Out[2]: array([[1, 0, 2, 0],\n       [0, 3, 0, 4]], dtype=int8)",
  "A =\n[[1.e+00 0.e+00 2.e+00 0.e+00]\r\n [0.e+00 3.e+00 0.e+00 4.e+00]]",
  "[[1.+0.j 0. +0.j 2.+0.j 0.+0.j]\n [0.+0.j 3.+0.j 0.+0.j 4.+0.j]]",
  "[[True, False, np.int64(2), 0], [0, Fraction(6, 2), 0, 4],]",
])("the printed %j", async (text) => expect(await amountsOf(text)).toEqual(MATRIX));

test("printed arrays and their numbers are the same", () =>
  forAll(grids, async (rows) =>
    expect(await amountsOf(`[${rows.map((row) => `[${row.join(". ")}.]`).join("\n ")}]`)).toEqual(rows),
  ));

const padded = archive({ "a.npy": npy("|b1", [2, 2], new Uint8Array(2 ** 24)) });

test.each([
  [npy("|O", [], Buffer.from("cos\nsystem\n")), "MALFORMED_FILE", /pickle, which is never read/],
  [npy("<U1", [1, 1], Buffer.alloc(4)), "MALFORMED_FILE", /holds text/],
  [npy("<f8", [1, 1, 1], [1]), "MALFORMED_FILE", /shape \(1, 1, 1\)/],
  [npy("<f8", [2, 2], [1, 1, 1]), "MALFORMED_FILE", /cut short after 24 of its 32 bytes/],
  [npy("<f8", [20_000, 20_000], []), "LIMIT_EXCEEDED", /400,000,000 elements/],
  [npy("<f8", [15_000, 15_000], []), "LIMIT_EXCEEDED", /1024 MiB/],
  [padded, "MALFORMED_FILE", /more after the array/],
  [claiming(padded, 80), "MALFORMED_FILE", /damaged/],
  [npz("csr", { ...CSR, data: npy("<f8", [1e8], []) }), "LIMIT_EXCEEDED", /entries for 8 cells/],
  [npz("csr", { ...CSR, indices: [0, 2, 1, 4] }), "INDEX_OUT_OF_RANGE", /indices\[3\] is 4/],
  [npz("csr", { ...CSR, indptr: [0, 3, 2] }), "MALFORMED_FILE", /must rise/],
  [npz("lil", CSR), "MALFORMED_FILE", /layout "lil"/],
  ["[[1 0 ... 1]\n [0 1 ... 1]]", "MALFORMED_FILE", /line 1: NumPy has left entries out/],
  ["[[1 0]\n [1]]", "MALFORMED_FILE", /line 2: row 2 has 1 entry/],
  ["[[[1 0]]\n [[1 1]]]", "MALFORMED_FILE", /more than two dimensions/],
  ["[[1 0]\n [1 1]]\n[[1]]", "MALFORMED_FILE", /line 3: there is more than one array/],
])("refusal %#", (source, code, message) => expectError(() => patternOf(source), code, message));
