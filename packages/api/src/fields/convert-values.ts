import { Prisma } from "@taskloom/db";
import { pick } from "@taskloom/kit";
import {
  compileValue,
  convertValue,
  kindOf,
  personRef,
  type Field,
  type FieldRules,
  type FieldValue,
  type Original,
} from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import type * as z from "zod";
import type { Scope } from "../core/scope.ts";

/** One task's value of a field, before and after a change to the field. Null does not fit. */
export interface Conversion {
  taskId: string;
  original: Original;
  previous: FieldValue | null;
  value: FieldValue | null;
  /** Whether its row must be written again. */
  stale: boolean;
}

const BATCH = 2_000;

/** Reads every value of a field and converts it, a batch at a time. It writes nothing. */
export async function* convertValues(
  scope: Scope,
  before: Field,
  after: FieldRules,
): AsyncGenerator<Conversion[]> {
  const decisive = ["type", "min", "max", "pattern", "options", "currency"] as const;
  if (isDeepStrictEqual(pick(before, decisive), pick(after, decisive))) return;
  const change = { before, after, schema: await schemaOf(scope, after) };
  const sortKey = (value: FieldValue | null, field: FieldRules): unknown =>
    value === null ? null : kindOf(field).sortKey(value, field);

  // A cursor, so that memory is bounded and no index is needed for a rare job.
  await scope.db.$executeRaw`
    DECLARE field_values NO SCROLL CURSOR FOR
    SELECT task_id::text AS "taskId", json_build_object(
      'original', json_build_object('value', original, 'unit', original_unit, 'text', original_text),
      'previous', value
    ) AS stored
    FROM field_value WHERE workspace_id = ${scope.workspaceId}::uuid AND field_id = ${before.id}::uuid`;
  for (;;) {
    const rows = await scope.db.$queryRaw<
      { taskId: string; stored: Pick<Conversion, "original" | "previous"> }[]
    >(Prisma.raw(`FETCH ${BATCH} FROM field_values`));
    yield rows.map(({ taskId, stored: { original, previous } }) => {
      const next = convertValue(original, change);
      const stale = !isDeepStrictEqual(
        [original, previous, sortKey(previous, before)],
        [next.original, next.value, sortKey(next.value, after)],
      );
      return { taskId, previous, stale, ...next };
    });
    if (rows.length < BATCH) break;
  }
  await scope.db.$executeRaw`CLOSE field_values`;
}

async function schemaOf(
  { db, workspaceId }: Scope,
  field: FieldRules,
): Promise<z.ZodType<FieldValue>> {
  const schema = compileValue(field);
  if (field.type !== "person") return schema;
  const people = new Set<FieldValue>(
    (await db.person.findMany({ where: { workspaceId } })).map(personRef),
  );
  return schema.refine((ref) => people.has(ref));
}
