import { Prisma } from "@taskloom/db";
import { assertNever, groupBy } from "@taskloom/kit";
import {
  labelKey,
  personRef,
  Priority,
  readCycleKey,
  TaskKey,
  type Criterion,
  type Project,
  type SetField,
  type Status,
  type WorkspaceId,
} from "@taskloom/shared";
import { among, or, sql, type Sql } from "../core/sql.ts";
import { formerlyKeyed } from "../structure/aliases.ts";
import { idOfTask } from "../tasks/find-task.ts";
import { OPERATORS } from "./lookups.ts";

/** The rows that a criterion's names stand for. */
export interface Names {
  projects: readonly Project[];
  people: readonly { id: string; email: string | null }[];
  labels: readonly { id: string; name: string }[];
}

const COLUMNS = {
  assignee: sql`t.assignee_id`,
  creator: sql`t.creator_id`,
  due: sql`t.due`,
  cycle: sql`t.cycle`,
  estimate: sql`t.estimate`,
  parent: sql`t.parent_id`,
  created: sql`t.created_at`,
  updated: sql`t.updated_at`,
  completed: sql`t.completed_at`,
};

/**
 * A test of a built-in field of the task `t`. It is never null, so `NOT` is its exact opposite.
 * Names become ids first, so that the planner can tell a rare value from a common one.
 */
export function columnTest(
  criterion: Extract<Criterion, { kind: "in" | "empty" | "due" | "estimate" | "time" }>,
  names: Names,
  workspaceId: WorkspaceId,
): Sql {
  switch (criterion.kind) {
    case "in":
      return isAmong(criterion.field, criterion.values, names, workspaceId);
    case "empty":
      if (criterion.field === "label") return sql`NOT ${hasLabel(names.labels)}`;
      return sql`${COLUMNS[criterion.field]} IS NULL`;
    case "due":
      return ifSet(COLUMNS.due, sql`t.due ${OPERATORS[criterion.operator]} ${criterion.day}::date`);
    case "estimate": {
      const size = sql`${String(criterion.size)}::float8`;
      return ifSet(COLUMNS.estimate, sql`t.estimate ${OPERATORS[criterion.operator]} ${size}`);
    }
    case "time": {
      const column = COLUMNS[criterion.field];
      const bound = sql`to_timestamp(${String(criterion.time / 1_000)}::float8)::timestamptz(3)`;
      return ifSet(column, sql`${column} ${OPERATORS[criterion.operator]} ${bound}`);
    }
    default:
      return assertNever(criterion);
  }
}

function hasKey(key: string, projects: readonly Project[]): Sql | undefined {
  const [name, number] = TaskKey.safeParse(key).data?.split("-") ?? [];
  const project = projects.find((each) => each.key === name);
  return project && sql`(t.project_id = ${project.id}::uuid AND t.number = ${Number(number)})`;
}

function isAmong(
  field: SetField,
  values: string[],
  { projects, people, labels }: Names,
  workspaceId: WorkspaceId,
): Sql {
  const inStatuses = (test: (status: Status) => boolean): Sql =>
    among(sql`t.status_id`, projects.flatMap(({ statuses }) => statuses).filter(test));

  switch (field) {
    case "project":
      return among(
        sql`t.project_id`,
        projects.filter(({ key }) => values.includes(key)),
      );
    case "status":
      return inStatuses(({ key }) => values.includes(key));
    case "category":
      return inStatuses(({ category }) => values.includes(category));
    case "priority": {
      const levels = Priority.options.filter((level) => values.includes(level));
      return or(levels.map((level) => sql`t.priority = ${level}::priority`));
    }
    case "archived":
      return or(values.map((value) => (value === "true" ? sql`t.archived` : sql`NOT t.archived`)));
    case "blocked":
      return or(values.map((value) => (value === "true" ? sql`t.blocked` : sql`NOT t.blocked`)));
    case "key":
      return or([
        ...values.flatMap((key) => hasKey(key, projects) ?? []),
        sql`t.id = ANY(ARRAY(${formerlyKeyed(workspaceId, values)}))`,
      ]);
    case "parent": {
      const ids = Prisma.join(values.map((ref) => idOfTask({ workspaceId }, ref)));
      return ifSet(COLUMNS.parent, sql`t.parent_id = ANY(array_remove(ARRAY[${ids}], NULL))`);
    }
    case "assignee":
    case "creator": {
      const wanted = people.filter((person) => values.includes(personRef(person)));
      return ifSet(COLUMNS[field], among(COLUMNS[field], wanted));
    }
    case "cycle": {
      const wanted = groupBy(values.map(readCycleKey), ({ project }) => project);
      const tests = projects.flatMap(({ id, key }) => {
        const numbers = wanted[key]?.map(({ cycle }) => cycle);
        return numbers
          ? [sql`(t.project_id = ${id}::uuid AND t.cycle = ANY(${numbers}::int[]))`]
          : [];
      });
      return ifSet(COLUMNS.cycle, or(tests));
    }
    case "label": {
      const keys = values.map(labelKey);
      return hasLabel(labels.filter(({ name }) => keys.includes(labelKey(name))));
    }
    default:
      return assertNever(field);
  }
}

function ifSet(column: Sql, test: Sql): Sql {
  return sql`(${column} IS NOT NULL AND ${test})`;
}

function hasLabel(labels: readonly { id: string }[]): Sql {
  return sql`EXISTS (
    SELECT FROM task_label tl
    WHERE tl.workspace_id = t.workspace_id AND tl.task_id = t.id AND ${among(sql`tl.label_id`, labels)}
  )`;
}
