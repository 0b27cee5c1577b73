const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const pending = new Set<() => void>();

function cleanAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
  pending.clear();
}

/** Cleans up, and then lets the signal do what it would have done. A program with its own listener decides itself. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanAll();
  listen("off");
  process.kill(process.pid, signal);
}

function listen(how: "on" | "off"): void {
  for (const signal of SIGNALS) process[how](signal, onSignal);
  process[how]("exit", cleanAll);
}

/**
 * Runs `cleanUp` after the job, or when Ctrl-C or an exit cuts it short. Signals are listened for only meanwhile,
 * since a listener would make Ctrl-C wait for any computation that is under way.
 */
export async function withCleanUp<Result>(cleanUp: () => void, job: () => Promise<Result>): Promise<Result> {
  if (pending.size === 0) listen("on");
  pending.add(cleanUp);
  try {
    return await job();
  } finally {
    if (pending.delete(cleanUp)) cleanUp();
    if (pending.size === 0) listen("off");
  }
}
