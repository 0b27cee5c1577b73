// Timing programs that print `{"answer": …, "ms": …}`, each run in a fresh process.
import { spawnSync } from "node:child_process";
import { median } from "../support.js";
import type { Peer } from "./programs.js";

/** A peer whose first run takes more than this many times the fastest is not run again. */
const CONTENDING = 1.25;

export function runProgram({ name, command }: Peer, args: readonly string[]): { answer: number; ms: number } {
  const [program, ...first] = command.split(" ");
  const { status, stdout, stderr } = spawnSync(program, [...first, ...args], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${name} ${args.join(" ")}: ${stderr}`);
  return JSON.parse(stdout);
}

/** The program's own time, once its answer has been compared with a proven one. */
export function timeOnce(peer: Peer, args: readonly string[], proven: number): number {
  const { answer, ms } = runProgram(peer, args);
  if (answer !== proven) throw new Error(`${peer.name} ${args.join(" ")} gave ${answer}, not ${proven}`);
  return ms;
}

export function medianOfThree(
  peer: Peer,
  args: readonly string[],
  proven: number,
  first = timeOnce(peer, args, proven),
): number {
  return median([first, timeOnce(peer, args, proven), timeOnce(peer, args, proven)]);
}

/** Each peer's time: the median of three runs if it may be the fastest, and otherwise that of one. */
export function race(peers: readonly Peer[], args: readonly string[], proven: number): number[] {
  const firsts = peers.map((peer) => timeOnce(peer, args, proven));
  const limit = CONTENDING * Math.min(...firsts);
  return peers.map((peer, place) =>
    firsts[place] > limit ? firsts[place] : medianOfThree(peer, args, proven, firsts[place]),
  );
}
