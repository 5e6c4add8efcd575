export { errorsFromIssues, type FieldErrors, type Issue, type ValidationErrors } from "./errors.ts";
export type { FieldCheck, FieldChecker } from "./field-checker.ts";
export type { AsyncRules, RuleContext, Rules } from "./rules.ts";
export { createValidator, type Validator, type ValidatorOptions } from "./validator.ts";
