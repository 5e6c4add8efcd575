import * as z from "zod";
import { LIMITS } from "../../limits.ts";
import { PersonRef } from "../../members/schema.ts";
import { rule } from "../../validation/messages.ts";
import { Email } from "../../values/email.ts";
import { line, sortText } from "../../values/text.ts";
import { numericBounds, type FieldKind } from "./kind.ts";

const LONGEST_URL = 2_000;

const asWritten = {
  bound: null,
  toText: (value: string) => value,
  fromText: (text: string) => text,
  sortKey: sortText,
};

export const textKind: FieldKind<string> = {
  ...asWritten,
  schema(field) {
    const { min = 1, max = LIMITS.fieldText } = numericBounds(field);
    return line(max).min(min, { abort: true });
  },
  bound: z.int().min(1).max(LIMITS.fieldText),
  settings: ["bounds", "pattern"],
  operators: ["contains"],
};

export const urlKind: FieldKind<string> = {
  ...asWritten,
  // Only the web: a `javascript:` address would run when someone clicked it.
  schema: () =>
    line(LONGEST_URL)
      .refine((url) => /^https?:\/\/[^\s/]\S*$/i.test(url) && URL.canParse(url), rule("url"))
      .meta({ format: "uri" }),
  settings: ["pattern"],
  operators: ["contains"],
};

export const emailKind: FieldKind<string> = {
  ...asWritten,
  schema: () => Email,
  settings: ["pattern"],
  operators: ["contains"],
};

/** Whether the person is in the workspace is for the server to say. */
export const personKind: FieldKind<string> = {
  ...asWritten,
  schema: () => PersonRef,
  settings: [],
  operators: ["is"],
};
