import { assertNever, isDefined, ok } from "@taskloom/kit";
import {
  labelKey,
  type Condition,
  type Project,
  type Status,
  type TaskScope,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { among, and, or, sql, type Sql } from "../core/sql.ts";
import { findProject, listProjects } from "../projects/find-projects.ts";

/** A scope for the database: the projects that it covers, and the rest as a test of the task `t`. */
export interface CompiledScope {
  projects: Project[];
  where: Sql;
}

/**
 * The SQL twin of `inScope`. Names become ids first, so that the planner can tell a rare value
 * from a common one and choose its index by that.
 */
export async function compileScope(
  scope: Scope,
  input: TaskScope,
): Promise<Outcome<CompiledScope>> {
  const named = input.project === undefined ? undefined : await findProject(scope, input.project);
  if (named && !named.ok) return named;
  const projects = named ? [named.value] : await listProjects(scope);

  const where = and([
    sql`t.workspace_id = ${scope.workspaceId}::uuid`,
    input.trashed ? sql`t.trashed_at IS NOT NULL` : sql`t.trashed_at IS NULL`,
    ...(input.archived || input.trashed ? [] : [sql`NOT t.archived`]),
    ...(await Promise.all(input.filter.map((condition) => compile(scope, projects, condition)))),
  ]);
  return ok({ projects, where });
}

async function compile(
  { db, workspaceId }: Scope,
  projects: Project[],
  condition: Condition,
): Promise<Sql> {
  const inStatuses = (test: (status: Status) => boolean): Sql =>
    among(sql`t.status_id`, projects.flatMap(({ statuses }) => statuses).filter(test));

  switch (condition.field) {
    case "project":
      return among(
        sql`t.project_id`,
        projects.filter(({ key }) => condition.in.includes(key)),
      );
    case "status":
      return inStatuses(({ key }) => condition.in.includes(key));
    case "category":
      return inStatuses(({ category }) => condition.in.includes(category));
    case "priority":
      return or(condition.in.map((priority) => sql`t.priority = ${priority}::priority`));
    case "archived":
      return or(condition.in.map((archived) => sql`t.archived = ${archived}`));
    case "assignee": {
      const refs = condition.in.filter(isDefined);
      const ids = refs.filter((ref) => !ref.includes("@"));
      const people = await db.person.findMany({
        where: { workspaceId, OR: [{ email: { in: refs } }, { email: null, id: { in: ids } }] },
      });
      const nobody = condition.in.includes(null) ? [sql`t.assignee_id IS NULL`] : [];
      return or([...(people.length > 0 ? [among(sql`t.assignee_id`, people)] : []), ...nobody]);
    }
    case "label": {
      const keys = condition.in.filter(isDefined).map(labelKey);
      const labels = await db.label.findMany({ where: { workspaceId, trashedAt: null } });
      const wanted = labels.filter(({ nameKey }) => nameKey !== null && keys.includes(nameKey));
      const none = condition.in.includes(null) ? [sql`NOT ${hasLabel(labels)}`] : [];
      return or([...(wanted.length > 0 ? [hasLabel(wanted)] : []), ...none]);
    }
    case "due": {
      if (condition.within === null) return sql`t.due IS NULL`;
      const { from = "-infinity", to = "infinity" } = condition.within;
      return sql`t.due BETWEEN ${from}::date AND ${to}::date`;
    }
    default:
      return assertNever(condition);
  }
}

function hasLabel(labels: { id: string }[]): Sql {
  return sql`EXISTS (
    SELECT FROM task_label tl
    WHERE tl.workspace_id = t.workspace_id AND tl.task_id = t.id AND ${among(sql`tl.label_id`, labels)}
  )`;
}
