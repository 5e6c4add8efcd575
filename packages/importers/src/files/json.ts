import { attempt } from "@taskloom/kit";
import { errorMap } from "@taskloom/shared";
import type * as z from "zod";
import { say } from "../messages.ts";
import { unreadable } from "../problem.ts";

/** Parses JSON, and also pages of it one after another, as `gh api --paginate` writes them. */
export function parseJson(text: string): unknown {
  const whole = attempt((): unknown => JSON.parse(text));
  if (whole.ok) return whole.value;
  const pages = attempt(() => splitValues(text).map((page): unknown => JSON.parse(page)));
  if (pages.ok && pages.value.length > 1) return pages.value;
  throw unreadable(say.badJson(whole.error instanceof Error ? whole.error.message : ""));
}

/** Cuts text after each array or object that is not inside another. */
function splitValues(text: string): string[] {
  const values: string[] = [];
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at += 1) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "[" || character === "{") depth += 1;
    else if ((character === "]" || character === "}") && (depth -= 1) === 0) {
      values.push(text.slice(start, (start = at + 1)));
    }
  }
  return text.slice(start).trim() === "" ? values : [];
}

/** A part of an export, checked. `where` is its place in the file, such as `cards[3]`. */
export function checked<T>(schema: z.ZodType<T>, value: unknown, where: string): T {
  const parsed = schema.safeParse(value, { error: errorMap });
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const path = [where, ...(issue?.path ?? []).map(String)].filter(Boolean).join(".");
  throw unreadable(say.badEntry(path, issue?.message ?? ""));
}

/** Whether `value` is an object that has every one of `keys`. */
export function has<Key extends string>(
  value: unknown,
  ...keys: Key[]
): value is Record<Key, unknown> {
  return typeof value === "object" && value !== null && keys.every((key) => key in value);
}
