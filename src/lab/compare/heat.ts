// All the solvers on one instance: where each runs, and what its answers are held against.
import type { Random } from "../../base/random.js";
import { TIMED_OUT, withTimeLimit } from "../../system/time-limit.js";
import { withInstanceFile } from "../problems/instances.js";
import { judgeOutput } from "../problems/output.js";
import { answerText } from "../problems/parts/answers.js";
import type { Answer, Attempt, Problem, Solver } from "../problems/problem.js";
import { findSolver, referenceOf, type SolverChoice } from "../problems/solvers.js";
import type { ProblemChoice } from "../problems/table.js";
import { isolatedTurn } from "./isolated.js";
import { programTurn } from "./program.js";
import { type Outcome, runRounds } from "./rounds.js";
import type { Sampling } from "./sampling.js";
import { Disqualified, failureOf, type Turn, takeTurn } from "./turn.js";

export type Entrant =
  { readonly name: string; readonly choice: SolverChoice } | { readonly name: string; readonly command: string };

export interface Contest {
  readonly problem: Problem;
  /** A name or a path can be loaded again in another process, and an object cannot. */
  readonly problemChoice: ProblemChoice;
  readonly entrants: readonly Entrant[];
  /** Finds the answer in what a program prints. */
  readonly pattern: RegExp | undefined;
  readonly sampling: Sampling;
  readonly random: Random;
}

export function runHeat(contest: Contest, instance: unknown): Promise<Outcome[]> {
  return withInstanceFile(contest.problem, instance, (file) => new Heat(contest, instance, file).run());
}

class Heat {
  readonly #contest: Contest;
  readonly #instance: unknown;
  readonly #file: string;
  #expected: Promise<Answer | undefined> | undefined;

  constructor(contest: Contest, instance: unknown, file: string) {
    this.#contest = contest;
    this.#instance = instance;
    this.#file = file;
  }

  async run(): Promise<Outcome[]> {
    const { problem, entrants, sampling, random } = this.#contest;
    // Beforehand, so that finding it comes out of no solver's time.
    if (!problem.certified || entrants.some((entrant) => "command" in entrant)) await this.#rightAnswer();
    const turns = entrants.map((entrant) => async (): Promise<Turn> => {
      const turn = "command" in entrant ? this.#programTurn(entrant.command) : this.#turn(entrant.choice, sampling);
      return this.#judged(await turn);
    });
    const outcomes = await runRounds(turns, sampling, random);
    const expected = outcomes.some(({ status }) => status === "wrong") ? await this.#rightAnswer() : undefined;
    return outcomes.map((outcome) =>
      outcome.status === "wrong" && expected !== undefined ? { ...outcome, expected: answerText(expected) } : outcome,
    );
  }

  /** The reference's answer. A user's reference may be brute force, so it has the time-out, and may give none. */
  #rightAnswer(): Promise<Answer | undefined> {
    const { problem, sampling } = this.#contest;
    this.#expected ??= problem.certified
      ? referenceOf(problem, this.#instance).then(({ answer }) => answer)
      : this.#turn(problem.solverNames[0], { ...sampling, time: 0 }).then((turn) =>
          turn.status === "ok" ? turn.answers[0] : undefined,
        );
    return this.#expected;
  }

  async #judged(turn: Turn): Promise<Turn> {
    if (turn.status !== "ok" || turn.checked) return turn;
    const expected = await this.#rightAnswer();
    if (expected === undefined) return turn;
    const answer = turn.answers.find((given) => !this.#contest.problem.agrees(given, expected, this.#instance));
    if (answer === undefined) return { ...turn, checked: "reference" };
    return { status: "wrong", detail: `it answered ${answerText(answer)}`, answer };
  }

  async #programTurn(command: string): Promise<Turn> {
    const { problem, sampling } = this.#contest;
    const expected = await this.#rightAnswer();
    const judge = expected === undefined ? { ...problem, agrees: () => true } : problem;
    return programTurn(command, this.#file, sampling.timeout, (stdout) =>
      judgeOutput(judge, this.#instance, expected ?? null, stdout, this.#contest.pattern),
    );
  }

  async #turn(solver: SolverChoice, sampling: Sampling): Promise<Turn> {
    const { problem, problemChoice } = this.#contest;
    if (typeof solver !== "string" || typeof problemChoice !== "string")
      return sharedTurn(await findSolver(problem, solver), this.#instance, sampling);
    const source = problem.certified ? { file: this.#file } : { instance: this.#instance };
    return isolatedTurn({ problem: problemChoice, solver, source, sampling });
  }
}

/** A function or an object cannot leave the caller's process, so its turn is taken there. */
async function sharedTurn(solver: Solver, instance: unknown, sampling: Sampling): Promise<Turn> {
  const attempt = async (): Promise<Attempt> => {
    const solved = await withTimeLimit(sampling.timeout, () => solver.attempt(instance));
    if (solved === TIMED_OUT) throw new Disqualified({ status: "timeout" });
    return solved;
  };
  return takeTurn(attempt, sampling).then((sample) => ({ ...sample, timing: "shared" }), failureOf);
}
