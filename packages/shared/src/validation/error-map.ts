import * as z from "zod";
import { messages, type RuleName } from "./messages.ts";
import { nearest } from "./nearest.ts";

/** An unknown name is quoted back, but never at a length that the sender chooses. */
const QUOTED_LENGTH = 60;
const NAMED_PROPERTIES = 10;

/** Words Zod's issues. The forms and the server both parse with it, so they say the same. */
export const errorMap: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined ? messages.required() : messages.expected(issue.expected);
    case "too_big":
      return tooBig(issue.origin, Number(issue.maximum));
    case "too_small":
      return tooSmall(issue.origin, Number(issue.minimum));
    case "invalid_value":
      return issue.input === undefined
        ? messages.required()
        : messages.oneOf(issue.values.map(String));
    case "invalid_format":
      return formats[issue.format]?.() ?? messages.invalid();
    case "unrecognized_keys":
      return unknownProperties(issue.keys, issue.inst);
    case "custom":
      return isRule(issue.params?.rule) ? messages[issue.params.rule]() : messages.invalid();
    default:
      return messages.invalid();
  }
};

const formats: Record<string, () => string> = {
  email: messages.email,
  date: messages.date,
  uuid: messages.id,
};

function tooBig(origin: string, max: number): string {
  if (origin === "string") return messages.tooLong(max);
  return origin === "array" ? messages.tooMany(max) : messages.tooBig(max);
}

function tooSmall(origin: string, min: number): string {
  if (origin === "string") return min === 1 ? messages.required() : messages.tooShort(min);
  return origin === "array" ? messages.tooFew(min) : messages.tooSmall(min);
}

function unknownProperties(keys: readonly string[], schema: unknown): string {
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  return keys
    .slice(0, NAMED_PROPERTIES)
    .map((key) => messages.unknownProperty(key.slice(0, QUOTED_LENGTH), nearest(key, known)))
    .join("\n");
}

function isRule(name: unknown): name is RuleName {
  return typeof name === "string" && Object.hasOwn(messages, name);
}
