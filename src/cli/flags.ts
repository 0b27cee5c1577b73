import { type Command, InvalidArgumentError, Option } from "commander";

export function numberFlag(text: string): number {
  if (text.trim() === "" || Number.isNaN(Number(text))) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

export function numbersFlag(text: string): number[] {
  return text
    .trim()
    .split(/\s*,\s*|\s+/)
    .map(numberFlag);
}

/** For a flag that may be given several times. */
export function repeatable(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function oneOf(flag: string, description: string, choices: readonly string[]): Option {
  return new Option(flag, description).choices(choices);
}

export function addOutputFlags(command: Command): Command {
  return command.option("--json", "print one JSON document").option("--all", "print a long answer in full");
}

/** Adds options under a heading of their own in the help. Returns a function that picks their values from the flags. */
export function addGroup<Values>(command: Command, heading: string, options: readonly Option[]): () => Values {
  for (const option of options) command.addOption(option.helpGroup(heading));
  const names = options.map((option) => option.attributeName());
  return () => Object.fromEntries(Object.entries(command.opts()).filter(([name]) => names.includes(name))) as Values;
}
