import { cover, noCoverage } from "./coverage.js";
import type { Evidence } from "./narrow.js";
import type { Setup } from "./setup.js";
import type { Suspect } from "./suspects.js";
import { type Truth, truthOf } from "./truth.js";
import type { Coverage } from "./types.js";

/** The most arcs or ones of a small case. */
const SMALL = 60;
/** The cases of a user's problem stop growing once its reference takes this share of the time limit. */
const SLOW_REFERENCE = 0.01;

export interface Trial {
  readonly instance: unknown;
  readonly origin: string;
  readonly kind: string;
  /** Only a generated case has one. */
  readonly size?: number;
}

export interface Accusation {
  readonly suspect: Suspect;
  readonly fault: Evidence;
  /** The seconds that a run takes when it does not hang. */
  readonly usual: number;
}

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** Puts cases to the suspects, and keeps account of those that they pass. */
export class Examiner {
  readonly covered: Coverage;
  readonly skipped: string[] = [];
  readonly #setup: Setup;
  readonly #times: Map<Suspect, number[]>;
  /** The least time that the reference has taken. */
  #quickest = Infinity;
  #isHeld = false;
  #turn = 0;

  constructor(setup: Setup) {
    this.#setup = setup;
    this.covered = noCoverage(setup.problem);
    this.#times = new Map(setup.suspects.map((suspect) => [suspect, []]));
  }

  truthOf(instance: unknown): Promise<Truth> {
    const { problem, solvers, timeout } = this.#setup;
    return truthOf(problem, solvers, instance, timeout);
  }

  async examine(trial: Trial): Promise<Accusation | undefined> {
    const started = performance.now();
    const truth = await this.truthOf(trial.instance);
    this.#holdSizeIfSlow(trial, secondsSince(started));
    for (const suspect of this.#suspectsFor(trial, truth)) {
      const accusation = await this.#question(suspect, trial, truth);
      if (accusation) return accusation;
    }
    cover(this.covered, this.#setup.problem, trial);
    return undefined;
  }

  /** A reference that is slow to start, as one that calls another program is, has not become slow. */
  #holdSizeIfSlow({ size }: Trial, seconds: number): void {
    const { problem, limits, timeout, solvers } = this.#setup;
    this.#quickest = Math.min(this.#quickest, seconds);
    const isSlow = seconds > SLOW_REFERENCE * timeout + 2 * this.#quickest;
    if (problem.certified || !isSlow || size === undefined || size >= limits.maxSize || this.#isHeld) return;
    this.#isHeld = true;
    limits.maxSize = size;
    this.skipped.push(`sizes above ${size}, at which the reference ${solvers[0].name} takes ${seconds.toFixed(1)} s`);
  }

  /** A certificate needs no second opinion, so beside a solver of yours, ours take turns on the small generated cases. */
  #suspectsFor({ instance, size }: Trial, { proven }: Truth): readonly Suspect[] {
    const { problem, suspects } = this.#setup;
    const [ours, yours] = [true, false].map((wanted) => suspects.filter(({ isOurs }) => isOurs === wanted));
    if (yours.length === 0 || !proven || size === undefined) return suspects;
    return problem.size(instance) > SMALL ? yours : [ours[this.#turn++ % ours.length], ...yours];
  }

  async #question(suspect: Suspect, { instance, origin, size }: Trial, truth: Truth): Promise<Accusation | undefined> {
    const { timeout } = this.#setup;
    const times = this.#times.get(suspect) as number[];
    const started = performance.now();
    const reply = await suspect.ask(instance, truth.expected, timeout);
    if ("proofs" in reply) {
      times.push(secondsSince(started));
      this.covered.proofs = [...new Set([...this.covered.proofs, ...reply.proofs])];
    } else if ("skipped" in reply || (reply.kind === "hang" && suspect.isOurs && size === undefined)) {
      this.skipped.push(`${suspect.name} on ${origin}: ${"skipped" in reply ? reply.skipped : reply.detail}`);
    } else {
      const median = times.toSorted((a, b) => a - b)[times.length >> 1] ?? timeout / 20;
      return { suspect, fault: { ...reply, ...truth }, usual: reply.kind === "hang" ? median : secondsSince(started) };
    }
    return undefined;
  }
}
