import { spawnSync } from "node:child_process";
import { OUT } from "../support.js";

export interface Peer {
  readonly name: string;
  readonly command: string;
}

function succeeds(program: string, ...args: string[]): boolean {
  return spawnSync(program, args).status === 0;
}

/** The peer built from `bench/peers/FILE.cpp`, or none if it cannot be built here. */
export function compiled(name: string, needs: string, file = name.toLowerCase(), ...flags: string[]): Peer[] {
  const [source, binary] = [`bench/peers/${file}.cpp`, `${OUT}/${file}`];
  if (succeeds("g++", "-std=c++17", "-O3", "-march=native", "-DNDEBUG", source, "-o", binary, ...flags))
    return [{ name, command: binary }];
  console.log(`${name} is skipped: it needs g++ and Debian's ${needs}.`);
  return [];
}

function scipy(): Peer[] {
  if (succeeds("python3", "-c", "import scipy"))
    return [{ name: "SciPy", command: "python3 bench/peers/scipy_peer.py" }];
  console.log("SciPy is skipped: it needs python3 with scipy.");
  return [];
}

/** The peers that this machine can run. */
export function findPeers(): Peer[] {
  return [...compiled("LEMON", "liblemon-dev"), ...compiled("Boost", "libboost-graph-dev"), ...scipy()];
}
