import { assertDefined, groupBy } from "@taskloom/kit";
import {
  compileValue,
  convertValue,
  FieldValue,
  fieldsOf,
  kindOf,
  unitOf,
  type Field,
  type Original,
  type Project,
} from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { presentField } from "../fields/present.ts";
import { saveValues } from "../fields/store-values.ts";

/** A value that a task has, in a field of its own project or parked in that of an earlier one. */
interface Held {
  taskId: string;
  field: Field;
  projectId: string;
  original: Original;
  wasParked: boolean;
}

/** Where a task's values go. A `value` of null no longer fits its field, and shows as flagged. */
export interface Carried {
  placed: (Pick<Held, "taskId" | "field" | "original"> & { value: FieldValue | null })[];
  parked: Held[];
}

/** Reads all that these tasks hold, and gives a function that says where one task's values go. */
export async function planValues(
  { db, workspaceId }: Scope,
  taskIds: string[],
  target: Project,
): Promise<(taskId: string) => Carried> {
  const where = { workspaceId, taskId: { in: taskIds } };
  // Those in use come first, and so win over a parked value with the same key.
  const rows = [
    ...(await db.fieldValue.findMany({ where })),
    ...(await db.parkedValue.findMany({ where, orderBy: { fieldId: "desc" } })),
  ];
  const fieldRows = await db.field.findMany({
    where: { workspaceId, id: { in: [...new Set(rows.map(({ fieldId }) => fieldId))] } },
  });
  const fields = new Map(
    fieldRows.map((row) => [row.id, { field: presentField(row), projectId: row.projectId }]),
  );
  const held = rows.map(({ taskId, fieldId, ...row }): Held => {
    const home = fields.get(fieldId);
    assertDefined(home, "A value is deleted with its field");
    const value = FieldValue.parse(row.original);
    const original = { value, unit: row.originalUnit, text: row.originalText };
    return { ...home, taskId, original, wasParked: !("value" in row) };
  });
  const byTask = groupBy(held, ({ taskId }) => taskId);
  return (taskId) => carry(byTask[taskId] ?? [], target);
}

/** Each value goes back to its own field, or to a free one like it that it fits, or else waits. */
function carry(held: Held[], target: Project): Carried {
  const carried: Carried = { placed: [], parked: [] };
  const isHome = ({ projectId }: Held): boolean => projectId === target.id;
  const into = (after: Field, { taskId, field: before, original }: Held) => {
    const schema =
      (!after.trashedAt && fieldsOf(target).values.get(after.key)) || compileValue(after);
    return { taskId, field: after, ...convertValue(original, { before, after, schema }) };
  };

  for (const value of held.filter(isHome)) carried.placed.push(into(value.field, value));
  for (const value of held.filter((each) => !isHome(each))) {
    const { key, trashedAt } = value.field;
    // Only the same type and currency: 12 dollars must not arrive as 12 yen.
    const twin = target.fields.find(
      (field) => field.key === key && unitOf(field) === unitOf(value.field),
    );
    const isFree = !carried.placed.some(({ field }) => field.id === twin?.id);
    const placed = twin && isFree && !trashedAt ? into(twin, value) : undefined;
    if (placed && placed.value !== null) carried.placed.push(placed);
    else carried.parked.push(value);
  }
  return carried;
}

/** Replaces all that some tasks hold with what `planValues` made of it. */
export async function storeCarried(scope: Scope, carried: readonly Carried[]): Promise<void> {
  const { workspaceId } = scope;
  const placed = carried.flatMap((each) => each.placed);
  const parked = carried.flatMap((each) => each.parked);
  const holders = new Set([...placed, ...parked].map(({ taskId }) => taskId));
  if (holders.size === 0) return;
  const where = { workspaceId, taskId: { in: [...holders] } };
  await scope.db.fieldValue.deleteMany({ where });
  await scope.db.parkedValue.deleteMany({ where });
  await saveValues(scope, placed);
  await scope.db.parkedValue.createMany({
    data: parked.map(({ taskId, field, original: { value, unit, text } }) => ({
      workspaceId,
      taskId,
      fieldId: field.id,
      original: value,
      originalUnit: unit,
      // Taken down now, as the field may change its type while the task is away.
      originalText: unit === unitOf(field) ? kindOf(field).toText(value, field) : text,
    })),
  });
}
