// Where a path really leads, so that no output replaces an input, another output or a link.
import { type BigIntStats, fstatSync, lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { STDERR, STDIN, STDOUT } from "./descriptors.js";

/** As many as Linux follows. */
const MOST_LINKS = 40;
const OWN_DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid}(?:/task/\\d+)?)/fd/(\\d+)$`);
const IGNORES_CASE = process.platform === "darwin" || process.platform === "win32";

/** The absolute path at the end of any links, where there need not be a file yet. */
export function followLinks(path: string): string {
  let target = path;
  for (let links = 0; ; links++) {
    target = join(realpathSync.native(dirname(target)), basename(target));
    const isLink = !OWN_DESCRIPTOR.test(target) && lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLink || links === MOST_LINKS) return target;
    const next = readlinkSync(target);
    target = isAbsolute(next) ? next : `${dirname(target)}/${next}`;
  }
}

/** `-` stands for the descriptor given. */
function statusOf(path: string, dash: number): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(dash, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function areOneFile(left: BigIntStats | undefined, right: BigIntStats | undefined): boolean {
  return left?.isFile() === true && left.dev === right?.dev && left.ino === right.ino;
}

/** Whether an output is the very file that an input is. `-` is standard input for one, and output for the other. */
export function isSameFile(input: string, output: string): boolean {
  return areOneFile(statusOf(input, STDIN), statusOf(output, STDOUT));
}

/** The open descriptor that a path means, as /dev/stdout does, or that a shell has redirected to the same file. */
export function descriptorOf(path: string): number | undefined {
  const named = OWN_DESCRIPTOR.exec(followLinks(path));
  if (named) return Number(named[1]);
  return [STDOUT, STDERR].find((descriptor) => areOneFile(statusOf(path, STDOUT), statusOf("-", descriptor)));
}

/** Equal for outputs that would end up in the same place. Undefined for a device, such as /dev/null. */
export function destinationOf(output: string): string | undefined {
  try {
    const descriptor = output === "-" ? STDOUT : descriptorOf(output);
    if (descriptor !== undefined) return `descriptor ${descriptor}`;
    const status = statusOf(output, STDOUT);
    if (status) return status.isCharacterDevice() ? undefined : `file ${status.dev} ${status.ino}`;
    return IGNORES_CASE ? followLinks(output).toLowerCase() : followLinks(output);
  } catch {
    // Writing to it will fail, and say why.
    return output;
  }
}
