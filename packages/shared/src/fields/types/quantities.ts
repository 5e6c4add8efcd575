import * as z from "zod";
import { messages } from "../../validation/messages.ts";
import { CalendarDate } from "../../values/dates.ts";
import { fromDecimal, MinorUnits, toDecimal } from "../../values/money.ts";
import { fieldMessages } from "../messages.ts";
import type { FieldRules } from "../schema.ts";
import { numericBounds, type FieldKind } from "./kind.ts";

/** What a money field is in when it does not say. */
export const DEFAULT_CURRENCY = "USD";

/** `1,500` is not here: it is fifteen hundred to some and one and a half to others. */
const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,3})?$/i;

export const numberKind: FieldKind<number> = {
  schema(field) {
    const { min, max } = numericBounds(field);
    const floored = min === undefined ? z.number() : z.number().min(min);
    return max === undefined ? floored : floored.max(max);
  },
  bound: z.number(),
  settings: ["bounds"],
  operators: ["is", "compare"],
  toText: String,
  fromText(text) {
    // Adding 0 turns -0 into 0.
    const value = PLAIN_NUMBER.test(text) ? Number(text) + 0 : NaN;
    // A long whole number, such as an order number, would silently lose its last digits.
    const rounded =
      /^[-+]?\d+$/.test(text) && !Number.isSafeInteger(value) && String(value) !== text;
    return Number.isFinite(value) && !rounded ? value : undefined;
  },
  sortKey: (value) => value,
};

/** The currency of a money field. */
export function currencyOf(field: FieldRules): string {
  return field.currency ?? DEFAULT_CURRENCY;
}

export const moneyKind: FieldKind<number> = {
  schema(field) {
    const { min, max } = numericBounds(field);
    const amount = (minor: number): string =>
      `${toDecimal(minor, currencyOf(field))} ${currencyOf(field)}`;
    const floored =
      min === undefined
        ? MinorUnits
        : MinorUnits.min(min, { error: () => messages.tooSmall(amount(min)) });
    return max === undefined
      ? floored
      : floored.max(max, { error: () => messages.tooBig(amount(max)) });
  },
  bound: MinorUnits,
  settings: ["bounds", "currency"],
  operators: ["is", "compare"],
  toText: (value, field) => toDecimal(value, currencyOf(field)),
  fromText: (text, field) => fromDecimal(text, currencyOf(field)),
  sortKey: (value) => value,
};

export const dateKind: FieldKind<string> = {
  schema: ({ min, max }) =>
    CalendarDate.refine((date) => typeof min !== "string" || date >= min, {
      error: () => fieldMessages.tooEarly(String(min)),
    }).refine((date) => typeof max !== "string" || date <= max, {
      error: () => fieldMessages.tooLate(String(max)),
    }),
  bound: CalendarDate,
  settings: ["bounds"],
  operators: ["is", "compare"],
  toText: (value) => value,
  fromText: (text) => CalendarDate.safeParse(text).data,
  sortKey: (value) => value,
};
