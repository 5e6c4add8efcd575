import { mapErr, type Result } from "@taskloom/kit";
import { createValidator } from "@taskloom/kit/validator";
import type * as z from "zod";
import { errorMap } from "./error-map.ts";
import { invalidValues, type Failure } from "./failure.ts";

/** Checks input that no procedure has parsed, with the validator and the words of the forms. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): Result<z.output<Schema>, Failure> {
  const checked = createValidator(schema, { messages: errorMap }).validate(input);
  return mapErr(checked, ({ issues }) =>
    invalidValues(issues.map(({ path, message }) => ({ path: [...path], message }))),
  );
}
