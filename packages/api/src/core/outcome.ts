import { err, type Err, type Result } from "@taskloom/kit";
import { failure, type Failure, type FailureCode, type Issue } from "@taskloom/shared";

/** What an operation gives: its value, or an expected failure. Bugs throw. */
export type Outcome<T> = Result<T, Failure>;

/** Ends an operation with a failure. With a `path`, a form shows the message at that field. */
export function refuse(code: FailureCode, message: string, path?: Issue["path"]): Err<Failure> {
  return err(failure(code, message, path));
}
