import { Prisma, type TaskRow } from "@taskloom/db";
import { store } from "../core/one-statement.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import type { Columns } from "./store-task.ts";

type Changeable = Columns & Pick<TaskRow, "projectId" | "number" | "assigneeId" | "version">;

/** All the columns that a new task is given. */
export type NewRow = Changeable & Pick<TaskRow, "id" | "creatorId" | "createdAt">;

/** The columns of one task that change. */
export type RowChanges = Partial<Changeable>;

// Rows go to PostgreSQL as JSON, so that the statements are the same for any number of them.
const CHANGEABLE: Record<keyof Changeable, string> = {
  projectId: "uuid",
  number: "int",
  title: "text",
  titleKey: "text",
  description: "text",
  statusId: "uuid",
  priority: "priority",
  assigneeId: "uuid",
  due: "date",
  recurrence: "jsonb",
  repeatsOn: "date",
  cycle: "int",
  estimate: "float8",
  parentId: "uuid",
  rank: "text",
  archived: "boolean",
  version: "int",
  updatedAt: "timestamptz",
  completedAt: "timestamptz",
};

const ALL: Record<keyof NewRow, string> = {
  ...CHANGEABLE,
  id: "uuid",
  creatorId: "uuid",
  createdAt: "timestamptz",
};

type Print = (column: string, value: string, property: string) => string;

function list(types: Record<string, string>, print: Print): Sql {
  const parts = Object.entries(types).map(([property, type]) => {
    const column = property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return print(column, `(given->>'${property}')::${type}`, property);
  });
  return Prisma.raw(parts.join(", "));
}

const inserted = sql`(workspace_id, ${list(ALL, (column) => column)})`;
const values = list(ALL, (_, value) => value);
const assignments = list(
  CHANGEABLE,
  (column, value, property) =>
    `${column} = CASE WHEN given ? '${property}' THEN ${value} ELSE ${column} END`,
);

/** Stores new tasks' rows. */
export async function insertRows(scope: Scope, rows: readonly NewRow[]): Promise<void> {
  const { workspaceId } = scope;
  await store(
    scope,
    sql`
    INSERT INTO task ${inserted} SELECT ${workspaceId}::uuid, ${values}
    FROM jsonb_array_elements(${JSON.stringify(rows)}::jsonb) given`,
  );
}

/** Sets the columns that each of `rows` names. A task may come only once. */
export async function updateRows(
  scope: Scope,
  rows: readonly (RowChanges & { id: string })[],
): Promise<void> {
  const { workspaceId } = scope;
  if (rows.length === 0) return;
  // Both tests of the id: one for the planner's index, and one to pair each row with its changes.
  await store(
    scope,
    sql`
    UPDATE task SET ${assignments} FROM jsonb_array_elements(${JSON.stringify(rows)}::jsonb) given
    WHERE workspace_id = ${workspaceId}::uuid AND id = ANY(ARRAY(SELECT unnest(${rows.map(({ id }) => id)}::uuid[])))
      AND id = (given->>'id')::uuid`,
  );
}
