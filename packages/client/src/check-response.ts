import { attempt, err, ok, type Result } from "@taskloom/kit";
import type * as z from "zod";

/**
 * Reads JSON text that should fit `schema`. What a newer server may add is passed on as it came:
 * more properties, more values of an enum, and more kinds of event.
 */
export function checkResponse<Schema extends z.ZodType>(
  schema: Schema,
  text: string,
): Result<z.output<Schema>, string> {
  const json = attempt((): unknown => JSON.parse(text));
  if (!json.ok) return err("The answer is not JSON. Is this the address of a Taskloom server?");

  const parsed = schema.safeParse(json.value, { reportInput: true });
  const misfit = parsed.error?.issues.find((issue) => !isAddition(issue));
  if (misfit) {
    const at = misfit.path.length > 0 ? ` at ${misfit.path.map(String).join(".")}` : "";
    return err(`The answer is not what this SDK expects${at}: ${misfit.message}.`);
  }
  // It differs from the schema's type only by those additions.
  return ok(overlay(json.value, parsed.data) as z.output<Schema>);
}

function isAddition(issue: z.core.$ZodIssue): boolean {
  if (issue.code === "invalid_value") return typeof issue.input === "string";
  if (issue.code !== "invalid_union") return issue.code === "unrecognized_keys";
  if (issue.discriminator === undefined) return issue.errors.some((way) => way.every(isAddition));
  return isRecord(issue.input) && typeof issue.input[issue.discriminator] === "string";
}

/** Zod drops what it does not know, and fills in defaults that an older server leaves out. */
function overlay(sent: unknown, parsed: unknown): unknown {
  if (Array.isArray(sent) && Array.isArray(parsed))
    return parsed.map((item, index) => overlay(sent[index], item));
  if (!isRecord(sent) || !isRecord(parsed)) return parsed === undefined ? sent : parsed;
  const known = Object.entries(parsed).map(([name, value]) => [name, overlay(sent[name], value)]);
  return { ...sent, ...Object.fromEntries(known) };
}

/** Whether the properties of `value` can be read by name. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
