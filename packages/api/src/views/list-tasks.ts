import { ok } from "@taskloom/kit";
import {
  isCustomField,
  TaskId,
  text,
  type BuiltInSort,
  type CustomFieldName,
  type ListTasks,
  type TaskPage,
} from "@taskloom/shared";
import * as z from "zod";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { idsByColumn } from "./order-by-column.ts";
import { positionsByField } from "./order-by-field.ts";
import { readByIds, readByIndex, type Rows } from "./read-page.ts";
import { compileScope, findFields } from "./scope-sql.ts";
import { SORT_KEYS, type SortKey } from "./sort-keys.ts";
import type { Window } from "./window.ts";

const FieldSortKey = z.union([z.number(), text(1_000)]).nullable();

/** One page of tasks. It continues from the last row's sort key, so a deep page costs no more. */
export function listTasks(scope: ReaderScope, input: ListTasks): Promise<Outcome<TaskPage>> {
  const { sort } = input;
  return isCustomField(sort) ? listByField(scope, input, sort) : listByColumn(scope, input, sort);
}

async function listByColumn(
  scope: ReaderScope,
  input: ListTasks,
  sort: BuiltInSort,
): Promise<Outcome<TaskPage>> {
  const { order, limit } = input;
  const key = SORT_KEYS[sort];
  const after = positionIn(input, key.value);
  if (!after.ok) return after;
  const found = await readWindow(scope, input, key, { order, size: limit + 1, after: after.value });
  if (!found.ok) return found;
  const { seq, rows } = found.value;
  const page = toPage(rows, limit, (task) => ({
    sort,
    order,
    value: key.valueOf(task),
    id: task.id,
  }));
  return ok({ ...page, seq });
}

async function readWindow(
  scope: ReaderScope,
  input: ListTasks,
  key: SortKey,
  window: Window<string>,
): Promise<Outcome<Rows>> {
  const direct = hasOwnIndex(input) ? await readByIndex(scope, input, key, window) : undefined;
  // Only an empty page leaves it open whether its project is there.
  if (direct?.rows.length) return ok(direct);
  const compiled = await compileScope(scope, input, "page");
  if (!compiled.ok) return compiled;
  return ok(
    direct ?? (await readByIds(scope, await idsByColumn(scope, compiled.value, key, window))),
  );
}

async function listByField(
  scope: ReaderScope,
  input: ListTasks,
  sort: CustomFieldName,
): Promise<Outcome<TaskPage>> {
  const { order, limit } = input;
  const after = positionIn(input, FieldSortKey);
  if (!after.ok) return after;
  const compiled = await compileScope(scope, input, "page");
  if (!compiled.ok) return compiled;
  const fields = findFields(compiled.value.projects, sort, "sort");
  if (!fields.ok) return fields;

  const window = { order, size: limit + 1, after: after.value };
  const positions = await positionsByField(scope, compiled.value, fields.value, window);
  const { items, nextCursor } = toPage(positions, limit, (position) => ({
    sort,
    order,
    ...position,
  }));
  const { seq, rows } = await readByIds(scope, items);
  return ok({ items: rows, nextCursor, seq });
}

/**
 * Whether one index holds just these tasks in this order: a whole project, or a column of its board.
 * Only such a page is one statement. Any other must be read in a snapshot.
 */
export function hasOwnIndex({ project, q, within, group, sort, trashed }: ListTasks): boolean {
  if (isCustomField(sort)) return false;
  const unfiltered = project !== undefined && q === "" && within.length === 0 && !trashed;
  return unfiltered && (group === undefined || (group.by === "status" && sort === "manual"));
}

function positionIn<Value>(
  { cursor, sort, order }: ListTasks,
  value: z.ZodType<Value>,
): Outcome<{ value: Value; id: string } | undefined> {
  if (!cursor) return ok(undefined);
  const position = z.object({ sort: z.literal(sort), order: z.literal(order), value, id: TaskId });
  return readCursor(cursor, position);
}
