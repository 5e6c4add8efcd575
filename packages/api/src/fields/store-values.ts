import { ok } from "@taskloom/kit";
import {
  checkTaskFields,
  foldText,
  kindOf,
  personRef,
  unitOf,
  type Field,
  type FieldChanges,
  type FieldValue,
  type Original,
  type Project,
  type Task,
  type TaskPatch,
} from "@taskloom/shared";
import { store } from "../core/one-statement.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { findPerson } from "../members/find-person.ts";

/** Checks the `fields` of a patch or a new task, and that its people are here. */
export async function resolveFields(
  scope: Scope,
  project: Project,
  patch: Pick<TaskPatch, "status" | "fields">,
  circumstances: Parameters<typeof checkTaskFields>[2],
): Promise<Outcome<FieldChanges>> {
  const checked = checkTaskFields(project, patch, circumstances);
  if (!checked.ok) return checked;
  const changes = checked.value;
  for (const { key, type } of project.fields) {
    const ref = changes[key];
    if (type !== "person" || typeof ref !== "string") continue;
    const person = await findPerson(scope, ref, ["fields", key]);
    if (!person.ok) return person;
    changes[key] = personRef(person.value);
  }
  return ok(changes);
}

/** Stores the values of each task that its `keys` name. Each is then the original that later changes start from. */
export async function storeValues(
  scope: Scope,
  tasks: readonly {
    project: Project;
    task: Pick<Task, "id" | "fields">;
    keys: readonly string[];
  }[],
  options?: { isNew: boolean },
): Promise<void> {
  const named = tasks.flatMap(({ project, task, keys }) =>
    project.fields
      .filter(({ key }) => keys.includes(key))
      .map((field) => ({ taskId: task.id, field, value: task.fields[field.key] })),
  );
  const cleared = named.filter(({ value }) => value === undefined);
  if (cleared.length > 0) {
    await scope.db.$executeRaw`
      DELETE FROM field_value WHERE workspace_id = ${scope.workspaceId}::uuid AND (task_id, field_id) IN (
        SELECT * FROM unnest(${cleared.map(({ taskId }) => taskId)}::uuid[], ${cleared.map(({ field }) => field.id)}::uuid[])
      )`;
  }
  const values = named.flatMap(({ taskId, field, value }) =>
    value === undefined
      ? []
      : [{ taskId, field, value, original: { value, unit: unitOf(field), text: null } }],
  );
  await saveValues(scope, values, options);
}

const REPLACING = sql`
  ON CONFLICT (workspace_id, task_id, field_id) DO UPDATE SET
    original = excluded.original, original_unit = excluded.original_unit,
    original_text = excluded.original_text, value = excluded.value,
    sort_number = excluded.sort_number, sort_text = excluded.sort_text, folded = excluded.folded`;

/** Writes values with their sort keys, in one statement. With `isNew`, none is looked for first. */
export async function saveValues(
  scope: Scope,
  values: { taskId: string; field: Field; original: Original; value: FieldValue | null }[],
  { isNew = false } = {},
): Promise<void> {
  const { workspaceId } = scope;
  if (values.length === 0) return;
  const rows = values.map(({ taskId, field, original, value }) => {
    const key = value === null ? null : kindOf(field).sortKey(value, field);
    return {
      task_id: taskId,
      field_id: field.id,
      original: original.value,
      original_unit: original.unit,
      original_text: original.text,
      value,
      sort_number: typeof key === "number" ? key : null,
      sort_text: typeof key === "string" ? key : null,
      folded:
        typeof value === "string" && kindOf(field).operators.includes("contains")
          ? foldText(value)
          : null,
    };
  });
  await store(
    scope,
    sql`
    INSERT INTO field_value
      (workspace_id, task_id, field_id, original, original_unit, original_text, value, sort_number, sort_text, folded)
    SELECT ${workspaceId}::uuid, task_id, field_id, original, original_unit, original_text, value,
      sort_number, sort_text, folded
    FROM jsonb_populate_recordset(NULL::field_value, ${JSON.stringify(rows)}::jsonb)
    ${isNew ? sql`` : REPLACING}`,
  );
}
