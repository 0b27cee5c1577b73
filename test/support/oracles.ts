// Brute force, straight from the definitions. Nothing here uses the library.

export const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const wide = (rows) => (rows.length > rows[0].length ? transpose(rows) : rows);
const members = (mask, size) => [...Array(size).keys()].filter((index) => (mask >> index) & 1);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The least sum ÷ (e + f − n) over all minors, as [sum, e + f − n]: formula (1.3) without its brackets. */
export function leastRatio(matrix) {
  const rows = wide(matrix);
  const [m, n] = [rows.length, rows[0].length];
  let least = [Infinity, 1];
  for (let rowMask = 1; rowMask < 1 << m; rowMask++) {
    const chosen = members(rowMask, m);
    const counts = rows[0].map((_, column) => sum(chosen.map((row) => rows[row][column])));
    for (let columnMask = 1; columnMask < 1 << n; columnMask++) {
      const columns = members(columnMask, n);
      const ratio = [sum(columns.map((column) => counts[column])), chosen.length + columns.length - n];
      if (ratio[1] > 0 && ratio[0] * least[1] < least[0] * ratio[1]) least = ratio;
    }
  }
  return least;
}

export function brutePi(matrix) {
  const [ones, demand] = leastRatio(matrix);
  return Math.floor(ones / demand);
}

export function* allMatrices(rows, columns) {
  for (let mask = 0; mask < 2 ** (rows * columns); mask++) {
    yield Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => (mask >> (i * columns + j)) & 1),
    );
  }
}

/** Every permutation of a matrix of at most 31 cells, as a mask of its cells. */
function permutationMasks(rows) {
  let partial = [{ cells: 0, used: 0 }];
  for (const [i, row] of rows.entries()) {
    partial = partial.flatMap(({ cells, used }) =>
      row.flatMap((one, j) =>
        one && !((used >> j) & 1) ? [{ cells: cells | (1 << (i * row.length + j)), used: used | (1 << j) }] : [],
      ),
    );
  }
  return partial.map(({ cells }) => cells);
}

export function bruteFewest(matrix) {
  const permutations = permutationMasks(wide(matrix));
  let unions = new Set([0]);
  for (let count = 0; ; count++) {
    const next = new Set<number>();
    for (const union of unions) {
      const free = permutations.filter((cells) => (cells & union) === 0);
      if (free.length === 0) return count;
      for (const cells of free) next.add(union | cells);
    }
    unions = next;
  }
}

/** The wrong method: take any perfect matching, remove it, and repeat. */
export function greedyPeeling(matrix) {
  const rows = wide(matrix).map((row) => [...row]);
  for (let count = 0; ; count++) {
    const mate = rows[0].map(() => -1);
    const augment = (i, seen) =>
      rows[i].some((one, j) => {
        if (!one || seen.has(j) || !seen.add(j) || (mate[j] >= 0 && !augment(mate[j], seen))) return false;
        mate[j] = i;
        return true;
      });
    if (!rows.every((_, i) => augment(i, new Set()))) return count;
    for (const [j, i] of mate.entries()) if (i >= 0) rows[i][j] = 0;
  }
}
