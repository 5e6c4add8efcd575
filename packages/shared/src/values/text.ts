import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { rule } from "../validation/messages.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Text that PostgreSQL can store exactly as given. All text from outside is built on it. */
export function text(max: number): z.ZodString {
  return storable(z.string().max(max, { abort: true }));
}

/** A title or a name: trimmed, and not empty. */
export function line(max: number = LIMITS.name): z.ZodString {
  return storable(z.string().trim().min(1).max(max, { abort: true }));
}

function storable(schema: z.ZodString): z.ZodString {
  return schema
    .refine((value) => !value.includes("\0"), rule("nul"))
    .refine((value) => !LONE_SURROGATE.test(value), rule("surrogate"));
}

/** Drops case and accents, so that `Änderung` sorts beside `anderung`. */
export function fold(value: string): string {
  return value.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Short enough for a B-tree index, whatever the script. */
const SORT_TEXT_LENGTH = 100;

/** What a title, or other text, is sorted by. */
export function sortText(value: string): string {
  return Array.from(fold(value)).slice(0, SORT_TEXT_LENGTH).join("");
}

/** Orders text by code point, which is how PostgreSQL orders it under `COLLATE "C"`. */
export function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index += 1;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** A key such as `in_review` for `name`, unlike any of `taken`. A name in another script gets `fallback`. */
export function keyFor(name: string, taken: readonly string[], fallback: string): string {
  const stem =
    fold(name)
      .match(/[a-z0-9]+/g)
      ?.join("_")
      .slice(0, 40) ?? fallback;
  let key = stem;
  for (let count = 2; taken.includes(key); count += 1) key = `${stem}_${count}`;
  return key;
}

/** Orders the sort keys of custom values. Where projects disagree on a type, numbers come first. */
export function compareSortKeys(a: number | string, b: number | string): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  return typeof b === "number" ? 1 : compareText(a, b);
}
