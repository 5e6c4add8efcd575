import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { text } from "./text.ts";

/** How many items one page may hold. */
export const PageLimit = z.int().min(1).max(LIMITS.page).default(100);

/** Mixed into the input of a list that is read page by page. */
export const paging = {
  limit: PageLimit,
  cursor: text(4_000).nullish(),
  /** Sent by the infinite queries of tRPC. Lists only page forward. */
  direction: z.literal("forward").optional(),
};

export const Direction = z.enum(["asc", "desc"]);
export type Direction = z.infer<typeof Direction>;

/** A position in a workspace's event log; 0 is before the first event. */
export const Seq = z.int().min(0);

/** One page of a list, and the cursor of the next if there is one. */
export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}
