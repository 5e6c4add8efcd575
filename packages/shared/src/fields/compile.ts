import { memoize, unwrapOrThrow } from "@taskloom/kit";
import * as z from "zod";
import type { Project } from "../projects/schema.ts";
import type { Status } from "../statuses/schema.ts";
import { errorMap } from "../validation/error-map.ts";
import { messages } from "../validation/messages.ts";
import { nearest } from "../validation/nearest.ts";
import { fieldMessages } from "./messages.ts";
import { compilePattern } from "./pattern.ts";
import { isBlank, kindOf } from "./registry.ts";
import type { FieldChanges, FieldRules, FieldValue, FieldValues } from "./schema.ts";

type StatusName = Pick<Status, "key" | "name">;

/** What a task's fields are being checked for. */
export type FieldOccasion =
  /**
   * A new task: defaults fill what is not named, and every required field must have a value;
   * with `askedFor`, only those among these keys.
   */
  | { kind: "create"; status?: StatusName | undefined; askedFor?: readonly string[] | undefined }
  /**
   * An edit: only what it names is checked, so a rule made since does not block it. If it
   * `enters` the status, it must also bring what that status needs and `current` lacks.
   */
  | { kind: "update"; status: StatusName; enters: boolean; current: FieldValues };

type Report = (key: string, message: string) => void;

/** A project's fields as Zod schemas. */
export interface CompiledFields {
  /** The schema of one value that is not blank, by field key. */
  values: ReadonlyMap<string, z.ZodType<FieldValue>>;
  /** What `schema` does, with no schema to build for each occasion. */
  check: (given: Record<string, unknown>, occasion: FieldOccasion, report: Report) => FieldChanges;
  /** The schema of a task's `fields`. In what it gives, a blank value has become null. */
  schema: (occasion: FieldOccasion) => z.ZodType<FieldChanges, Record<string, unknown> | undefined>;
}

/** The one compiler: forms, the server and every other way in check values with its schemas. */
export function compileFields(fields: readonly FieldRules[]): CompiledFields {
  const compiled = fields.map((field) => ({ field, schema: compileValue(field) }));
  const values = new Map(compiled.map(({ field, schema }) => [field.key, schema]));

  function check(
    given: Record<string, unknown>,
    occasion: FieldOccasion,
    report: Report,
  ): FieldChanges {
    const changes: FieldChanges = {};
    for (const key of Object.keys(given)
      .filter((key) => !values.has(key))
      .slice(0, 10)) {
      report(key, fieldMessages.unknownField(key.slice(0, 60), nearest(key, values.keys())));
    }
    for (const { field, schema } of compiled) {
      const named = given[field.key] !== undefined;
      const value = named || occasion.kind === "update" ? given[field.key] : field.default;
      if (isBlank(value)) {
        const demand = whyNeeded(field, named, occasion);
        if (demand) report(field.key, demand);
        else if (named) changes[field.key] = null;
        continue;
      }
      const parsed = schema.safeParse(value, { error: errorMap });
      if (parsed.success) changes[field.key] = parsed.data;
      else report(field.key, parsed.error.issues[0]?.message ?? messages.invalid());
    }
    return changes;
  }

  return {
    values,
    check,
    schema: (occasion) =>
      z
        .record(z.string(), z.unknown())
        .prefault({})
        .transform((given, ctx) =>
          check(given, occasion, (key, message) =>
            ctx.addIssue({ code: "custom", path: [key], message }),
          ),
        ),
  };
}

/** A project's compiled fields. They are compiled once for each version of its schema. */
export const fieldsOf: (project: Pick<Project, "fields" | "schemaVersion">) => CompiledFields =
  /* @__PURE__ */ memoize((project) => compileFields(project.fields), {
    max: 500,
    key: (project) => project.schemaVersion,
  });

/** The schema of a value of `field` that is not blank. */
export function compileValue(field: FieldRules): z.ZodType<FieldValue> {
  const schema = kindOf(field).schema(field);
  const { pattern } = field;
  if (pattern === null) return schema;
  const matches = unwrapOrThrow(compilePattern(pattern));
  return schema.refine((value) => matches(String(value)), {
    error: () => fieldMessages.noMatch(pattern),
  });
}

/** Why `field` may not stay blank on this occasion, if it may not. */
function whyNeeded(field: FieldRules, named: boolean, occasion: FieldOccasion): string | undefined {
  if (occasion.kind === "create" && occasion.askedFor?.includes(field.key) === false)
    return undefined;
  const { status } = occasion;
  const decidedNow = named || occasion.kind === "create";
  if (field.required && decidedNow) return messages.required();
  if (!status || !field.requiredIn.includes(status.key)) return undefined;
  const lacking = decidedNow || (occasion.enters && occasion.current[field.key] === undefined);
  return lacking ? fieldMessages.requiredIn(status.name) : undefined;
}
