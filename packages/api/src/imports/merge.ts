import { isBlank, labelKey } from "@taskloom/shared";
import { hash } from "node:crypto";
import * as z from "zod";

/**
 * What was last imported into a task. A merge only asks whether values are equal, so this holds
 * their hashes, and no text outlives its deletion here.
 */
export const Base = z.object({
  /** By property, and by `fields.KEY`. A blank value is left out. */
  values: z.record(z.string(), z.string()).prefault({}),
  labels: z.array(z.string()).prefault([]),
  /** By the hash of a comment's id in the source: its id here, and the hash of its text. */
  comments: z.record(z.string(), z.tuple([z.string(), z.string()])).prefault({}),
  parent: z.string().nullable().default(null),
  /** Each is a link's type, a space and the other task's id. */
  links: z.array(z.string()).prefault([]),
});
export type Base = z.infer<typeof Base>;

/** Stands for a value. All blank values have the empty one. */
export function fingerprint(value: unknown): string {
  // The database gives an object's properties back in an order of its own.
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  const text = JSON.stringify(value, isRecord ? Object.keys(value).sort() : null);
  return isBlank(value) ? "" : hash("sha256", text, "base64url").slice(0, 16);
}

/**
 * What becomes of one value: it is the `same` on both sides, or only the source has changed and
 * is `taken`, or it was edited here and is `kept`, in a `conflict` if the source changed too.
 */
export function judge<T>(base: T, here: T, source: T): "same" | "taken" | "kept" | "conflict" {
  if (here === source) return "same";
  if (here === base) return "taken";
  return source === base ? "kept" : "conflict";
}

/** The labels to add and to remove: those that the source has gained and lost since `base`. */
export function mergeLabels(
  base: readonly string[],
  here: readonly string[],
  source: readonly string[],
): { base: string[]; add: string[]; remove: string[] } {
  const mark = (name: string): string => fingerprint(labelKey(name));
  const [had, has] = [here.map(mark), source.map(mark)];
  return {
    base: has,
    add: source.filter((name) => !base.includes(mark(name)) && !had.includes(mark(name))),
    remove: here.filter((name) => base.includes(mark(name)) && !has.includes(mark(name))),
  };
}
