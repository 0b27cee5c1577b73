import { checkOptions } from "../base/options.js";
import { type BuiltInEngine, noWork, type Work } from "../flow/engines/engine.js";
import { type EngineChoice, resolveEngine } from "../flow/engines/table.js";

export interface EngineOptions {
  engine?: EngineChoice;
}

export function runnerOf(options: EngineOptions): { engine: BuiltInEngine; work: Work } {
  checkOptions(options, { engine: "any" });
  return { engine: resolveEngine(options.engine), work: noWork() };
}
