import * as v from "valibot";
import { PermflowError } from "../base/errors.js";
import { grouped, printable, show } from "../base/text.js";

type Issue = v.BaseIssue<unknown>;

const KINDS: Record<string, string> = {
  number: "a number",
  finite: "a finite number",
  integer: "a whole number",
  safe_integer: "a whole number",
  string: "text",
  array: "a list",
  min_length: "a list with something in it",
  object: "an object",
  strict_object: "an object",
  record: "an object",
};

/** What the value should have been. A schema's own message says it for the checks that are not listed here. */
function wanted({ type, expected, requirement, message }: Issue): string {
  if (type === "min_value") return `at least ${grouped(requirement as number)}`;
  if (type === "max_value") return `at most ${grouped(requirement as number)}`;
  if (!["literal", "picklist", "variant"].includes(type)) return KINDS[type] ?? message;
  return expected === "Object" ? "an object" : String(expected).replace(/[()]/g, "").replaceAll(" | ", " or ");
}

function causeOf(issue: Issue): string {
  const { expected, input, type } = issue;
  if (expected === "never") return "is not a known field";
  if (input === undefined) return "is missing";
  return `is wrong: it must be ${wanted(issue)}${["check", "min_length"].includes(type) ? "" : `, not ${show(input)}`}`;
}

/** Parses with a schema, and names the field and the cause if that fails. */
export function validated<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  code: PermflowError["code"],
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, value, { abortEarly: true });
  if (success) return output;
  const [issue] = issues;
  const path = issue.path?.map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  throw new PermflowError(code, printable(`${path?.slice(1) ?? "the document"} ${causeOf(issue)}`).slice(0, 400));
}
