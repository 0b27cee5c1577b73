import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { range } from "./arrays.js";
import { wholeNumber } from "./options.js";

export const MAX_SEED = 2 ** 32 - 1;

/** A seeded source of random numbers. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(wholeNumber(seed, "seed", 0, MAX_SEED) | 0);
    // Neighbouring seeds give nearly equal first draws until the generator has jumped.
    this.#generator.jump();
  }

  /** A whole number from 0 to `bound − 1`. */
  below(bound: number): number {
    return uniformInt(this.#generator, 0, bound - 1);
  }

  /** A number in [0, 1). */
  fraction(): number {
    return uniformFloat64(this.#generator);
  }

  permutation(length: number): number[] {
    const order = range(length);
    for (let index = length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      [order[index], order[other]] = [order[other], order[index]];
    }
    return order;
  }
}
