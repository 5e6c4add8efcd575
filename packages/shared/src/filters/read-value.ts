import { err, ok, type Result } from "@taskloom/kit";
import { personRef } from "../members/schema.ts";
import { foldText } from "../search/fold.ts";
import { nearest } from "../validation/nearest.ts";
import { CalendarDate } from "../values/dates.ts";
import { relativeDay } from "./days.ts";
import { say } from "./messages.ts";
import { printValue } from "./print.ts";
import { narrow } from "./scan.ts";
import type { FilterValue } from "./tree.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** Why a value means nothing. One that is `tolerated` does not make its filter invalid. */
export interface Mistake {
  message: string;
  suggestion?: string | undefined;
  tolerated?: boolean;
}

export type Reading<Value> = Result<Value, Mistake>;

/** A keyword that has no meaning for its field is just a word: `label:me`. */
export function textOf(value: FilterValue): string {
  return typeof value === "string" ? value : value.keyword;
}

/** Whether `value` is this word, unquoted. */
export function isKeyword(value: FilterValue, word: string): boolean {
  return typeof value !== "string" && value.keyword === word;
}

/** The mistake of naming none of `known`, with the nearest of them. */
export function unknownName(message: string, typed: string, known: readonly string[]): Mistake {
  const near = nearest(typed, known);
  return { message, suggestion: near === undefined ? undefined : printValue(near) };
}

/** The choice with this very value, or else all that are called so, in any case. */
export function readChoice(
  field: string,
  typed: string,
  choices: readonly { value: string; label: string }[],
): Reading<string[]> {
  if (choices.some(({ value }) => value === typed)) return ok([typed]);
  const wanted = foldText(typed);
  for (const part of ["value", "label"] as const) {
    const alike = choices.filter((choice) => foldText(choice[part]) === wanted);
    if (alike.length > 0) return ok(alike.map(({ value }) => value));
  }
  const known = [...choices.map(({ value }) => value), ...choices.map(({ label }) => label)];
  return err(unknownName(say.unknownValue(field, typed), typed, known));
}

/** The people that `value` names: `me`, an address, an id, a name, or an address up to its `@`. */
export function readPeople(value: FilterValue, { people, me }: Vocabulary): Reading<string[]> {
  if (isKeyword(value, "me")) return ok([personRef(me)]);
  const typed = textOf(value);
  const wanted = foldText(typed);
  const spellings = people.map((person) => ({
    ref: personRef(person),
    names: [personRef(person), person.id, person.name, person.email?.split("@")[0] ?? person.id],
  }));
  const named = spellings.filter(({ names }) => names.some((name) => foldText(name) === wanted));
  const exact = named.filter(({ ref }) => ref === typed);
  if (named.length > 0) return ok((exact.length > 0 ? exact : named).map(({ ref }) => ref));
  const known = spellings.flatMap(({ names }) => names);
  return err(unknownName(say.unknownPerson(typed), typed, known));
}

/** A number that is not negative, in plain digits. */
export function readNumber(value: FilterValue): Reading<number> {
  const text = narrow(textOf(value));
  return /^\d{1,15}(\.\d{1,15})?$/.test(text)
    ? ok(Number(text))
    : err({ message: say.notANumber() });
}

/** A date, or a day relative to the reader's today. */
export function readDay(value: FilterValue, vocabulary: Vocabulary): Reading<CalendarDate> {
  const { now = new Date(), timeZone = "UTC" } = vocabulary;
  const day =
    typeof value === "string"
      ? CalendarDate.safeParse(narrow(value)).data
      : relativeDay(value.keyword, now, timeZone);
  if (day) return ok(day);
  const keyword = nearest(textOf(value), ["today", "tomorrow", "yesterday"]);
  const unitless = /^today[-+]\d{1,4}$/i.test(textOf(value));
  return err({ message: say.notADate(), suggestion: unitless ? `${textOf(value)}d` : keyword });
}
