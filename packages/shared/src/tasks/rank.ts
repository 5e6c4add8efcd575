import { attempt } from "@taskloom/kit";
import { BASE_62_DIGITS, generateKeyBetween } from "fractional-indexing";
import * as z from "zod";
import { rule } from "../validation/messages.ts";

const LONGEST_RANK = 1_000;
const BASE = BASE_62_DIGITS.length;
/** An order key that starts with `S` has eight digits: room for milliseconds until the year 8888. */
const TIME = { head: "S", digits: 8 };

/** A task's place in manual order: a fractional index, compared bytewise. */
export const Rank = z
  .string()
  .max(LONGEST_RANK, { abort: true })
  .refine(
    (rank) => /^[A-Za-z0-9]+$/.test(rank) && attempt(() => generateKeyBetween(rank, null)).ok,
    rule("rank"),
  );

/**
 * The rank of a task made at `now`, above every older one. It comes from the clock, so creating
 * a task reads no other task, and the browser knows the place before the server answers.
 */
export function rankAt(now: Date): string {
  return timeKey(now) + jitter();
}

/** The rank at `index` of a list that was added at `now`: all of it together, and in its order. */
export function rankInList(now: Date, index: number): string {
  return `${timeKey(now)}${String(index).padStart(6, "0")}V`;
}

function timeKey(now: Date): string {
  let remaining = BASE ** TIME.digits - 1 - now.getTime();
  let digits = "";
  while (digits.length < TIME.digits) {
    digits = BASE_62_DIGITS.charAt(remaining % BASE) + digits;
    remaining = Math.floor(remaining / BASE);
  }
  return TIME.head + digits;
}

/**
 * A rank between two neighbours, where null is the end of the list. Neighbours of equal rank
 * have no gap: the result then comes right after both.
 */
export function rankBetween(above: string | null, below: string | null): string {
  if (above !== null && above === below) return `${above}00${jitter()}`;
  const rank = generateKeyBetween(above, below);
  // Two people who drop a task into one gap should not get one rank.
  return below?.startsWith(rank) ? rank : rank + jitter();
}

function jitter(): string {
  // Never the digit 0, which an order key may not end in.
  const digit = (): string => BASE_62_DIGITS.charAt(1 + Math.floor(Math.random() * (BASE - 1)));
  return digit() + digit();
}
