/** The causes of a {@link PermflowError}. Codes are stable; messages may be reworded. */
export type ErrorCode =
  | "INVALID_INPUT"
  | "INVALID_OPTION"
  | "MALFORMED_FILE"
  | "AMBIGUOUS_FILE"
  | "INDEX_OUT_OF_RANGE"
  | "LIMIT_EXCEEDED"
  | "EMPTY_MATRIX"
  | "EMPTY_CLASS"
  | "INVALID_CAPACITY"
  | "UNKNOWN_NODE"
  | "UNBOUNDED_FLOW"
  | "INEXACT_RESULT"
  | "ENGINE_FAULT"
  | "IO_ERROR";

/** What permflow throws for anything that the caller can put right. */
export class PermflowError extends Error {
  override readonly name = "PermflowError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The same error with the place where it happened in front of its message. */
export function placed(error: unknown, place: string): unknown {
  return error instanceof PermflowError ? new PermflowError(error.code, `${place}: ${error.message}`) : error;
}

export function malformed(line: number, cause: string, code: ErrorCode = "MALFORMED_FILE"): PermflowError {
  return new PermflowError(code, `line ${line}: ${cause}`);
}

/** Throws any error but one of ours. */
export function ignoreRefusal(error: unknown): undefined {
  if (!(error instanceof PermflowError)) throw error;
}

/** What a function returns, or undefined if it refuses its input. */
export function unlessRefused<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    return ignoreRefusal(error);
  }
}
