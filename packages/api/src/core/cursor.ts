import { attempt, ok } from "@taskloom/kit";
import type * as z from "zod";
import { refuse, type Outcome } from "./outcome.ts";

/** The position that `cursor` stands for, or undefined for the first page. */
export function readCursor<Position>(
  cursor: string | null | undefined,
  schema: z.ZodType<Position>,
): Outcome<Position | undefined> {
  if (!cursor) return ok(undefined);
  const json = attempt((): unknown => JSON.parse(Buffer.from(cursor, "base64url").toString()));
  // The schema is made for this one call, so generating code for it would cost more than it saves.
  const position = schema.safeParse(json.ok ? json.value : undefined, { jitless: true });
  return position.success
    ? ok(position.data)
    : refuse("invalid", "Pass the nextCursor of this same list, unchanged.", ["cursor"]);
}

/** Cuts `rows`, read with one more than `limit`, to a page and the cursor of the next. */
export function toPage<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
): { items: Row[]; nextCursor: string | null } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit),
    nextCursor:
      last === undefined
        ? null
        : Buffer.from(JSON.stringify(positionOf(last))).toString("base64url"),
  };
}
