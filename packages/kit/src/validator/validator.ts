import type { core, input, output, ZodSafeParseResult, ZodType } from "zod";
import { untilAborted, type Abortable } from "../async/abort.ts";
import { pool } from "../async/pool.ts";
import { isDefined } from "../guards.ts";
import { err, ok, type Result } from "../result.ts";
import type { Paths } from "../types/paths.ts";
import { errorsFromIssues, type Issue, type ValidationErrors } from "./errors.ts";
import { createFieldChecker, type FieldChecker } from "./field-checker.ts";
import { isAccepted, isWithin, locate, type AsyncRules, type Rules } from "./rules.ts";

/** What a validator adds to its schema. */
export interface ValidatorOptions<Values> {
  /** Words the schema's issues. A message written in the schema itself comes first. */
  readonly messages?: core.$ZodErrorMap | undefined;
  readonly rules?: Rules<Values> | undefined;
  /** Asked only about a field that has passed the schema and its rule. */
  readonly asyncRules?: AsyncRules<Values> | undefined;
}

/** Checks `Values` as entered and gives `Output`. It holds no state, so it can be shared. */
export interface Validator<Values, Output = Values> {
  /** Checks the schema and `rules`, which is everything unless there are `asyncRules`. */
  readonly validate: (input: unknown) => Result<Output, ValidationErrors<Values>>;
  /** Checks everything, async refinements included. It rejects if aborted or if a rule throws. */
  readonly validateAsync: (
    input: unknown,
    options?: Abortable,
  ) => Promise<Result<Output, ValidationErrors<Values>>>;
  /** Gives the first message that `validate` has for a field or for anything inside it. */
  readonly validateField: (path: Paths<Values>, input: unknown) => string | undefined;
  /** Makes the async one-field checks of one form on screen. */
  readonly createFieldChecker: () => FieldChecker<Paths<Values>>;
}

type Rule<Answer> = (value: unknown, context: object) => Answer;

interface UntypedOptions extends Pick<ValidatorOptions<unknown>, "messages"> {
  readonly rules?: Record<string, Rule<string | undefined> | undefined>;
  readonly asyncRules?: Record<string, Rule<Promise<string | undefined>> | undefined>;
}

/** Turns a Zod schema into a form validator whose errors are addressed by typed paths. */
export function createValidator<Schema extends ZodType>(
  schema: Schema,
  options?: ValidatorOptions<input<Schema>>,
): Validator<input<Schema>, output<Schema>>;
export function createValidator(schema: ZodType, options: object = {}): unknown {
  const { messages, rules = {}, asyncRules = {} }: UntypedOptions = options;
  const parseOptions = messages ? { error: messages } : {};

  /** Adds the rules' issues to the schema's. `scope` is the path of the part being checked. */
  function review(input: unknown, parsed: ZodSafeParseResult<unknown>, scope: string) {
    const found = parsed.error?.issues ?? [];
    const isDue = (path: string): boolean => isWithin(path, scope) && isAccepted(path, found);
    const field = (path: string): unknown =>
      isAccepted(path, found) ? locate(input, path).value : undefined;

    const issues = found.map(toIssue);
    for (const [path, rule] of Object.entries(rules)) {
      if (!isDue(path)) continue;
      const { value, steps } = locate(input, path);
      const message = rule?.(value, { field });
      if (message !== undefined) issues.push({ path: steps, message });
    }
    return { issues, isDue, field };
  }

  async function reviewAsync(input: unknown, scope: string, signal: AbortSignal | undefined) {
    const parsed = await schema.safeParseAsync(input, parseOptions);
    const { issues, isDue, field } = review(input, parsed, scope);
    const due = Object.entries(asyncRules).filter(
      ([path]) => isDue(path) && firstMessage(issues, path) === undefined,
    );
    const answers = await pool(
      due,
      async ([path, rule], { signal }) => {
        const { value, steps } = locate(input, path);
        const message = await rule?.(value, { field, signal });
        return message === undefined ? undefined : { path: steps, message };
      },
      { concurrency: Infinity, signal },
    );
    return conclude(parsed, [...issues, ...answers.filter(isDefined)]);
  }

  return {
    validate(input: unknown) {
      const parsed = schema.safeParse(input, parseOptions);
      return conclude(parsed, review(input, parsed, "").issues);
    },
    validateAsync: (input: unknown, { signal }: Abortable = {}) =>
      untilAborted(reviewAsync(input, "", signal), signal),
    validateField: (path: string, input: unknown) =>
      firstMessage(review(input, schema.safeParse(input, parseOptions), path).issues, path),
    createFieldChecker: () =>
      createFieldChecker(async (path, input, signal) => {
        const result = await untilAborted(reviewAsync(input, path, signal), signal);
        return result.ok ? undefined : firstMessage(result.error.issues, path);
      }),
  };
}

function conclude(
  parsed: ZodSafeParseResult<unknown>,
  issues: readonly Issue[],
): Result<unknown, ValidationErrors<unknown>> {
  return issues.length === 0 ? ok(parsed.data) : err(errorsFromIssues(issues));
}

function toIssue({ path, message }: core.$ZodIssue): Issue {
  return { path: path.map((step) => (typeof step === "symbol" ? String(step) : step)), message };
}

function firstMessage(issues: readonly Issue[], path: string): string | undefined {
  return issues.find((issue) => isWithin(issue.path.join("."), path))?.message;
}
