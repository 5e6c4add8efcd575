import { inTransaction, sendAhead, type Database } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  bindScope,
  customFieldsOf,
  customKey,
  LIMITS,
  nearest,
  projectsOf,
  type Criterion,
  type CustomFieldName,
  type Field,
  type Project,
  type TaskScope,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { among, and, sql, uuids, type Sql } from "../core/sql.ts";
import type { Names } from "../filters/columns.ts";
import { compileFilter, type Purpose } from "../filters/compile.ts";
import { loadVocabulary, type ReaderScope } from "../filters/vocabulary.ts";
import type { Member } from "../members/access.ts";
import { say } from "./messages.ts";

/** A scope for the database. */
export interface CompiledScope {
  projects: readonly Project[];
  criterion: Criterion;
  /** Tests the task `t`, but for its project. */
  where: Sql;
  /** The tasks `t` of the scope: what follows `FROM`, up to the end of a `WHERE`. */
  tasks: Sql;
  /** If `tasks` reads only a few, by id: their ids. */
  few: readonly string[] | undefined;
}

/**
 * Runs `read` in one snapshot, as its statements build on each other. JIT compilation is off: it
 * starts by the estimated cost of a plan, and takes far longer than a page does.
 */
export function inSnapshot<T>(
  { db: database, member }: { db: Database; member: Member },
  read: (scope: ReaderScope) => Promise<T>,
  options: { timeout?: number } = {},
): Promise<T> {
  return inTransaction(
    database,
    async (db) => {
      await sendAhead(
        db,
        sql`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY; SET LOCAL jit = off`,
        { keepPlan: false },
      );
      return read({ db, workspaceId: member.workspaceId, actor: member });
    },
    options,
  );
}

/** Runs a list or a count so that its `seq` is exact. One statement is a snapshot by itself. */
export function readScope<T>(
  ctx: { db: Database; member: Member },
  read: (scope: ReaderScope) => Promise<T>,
  { isOneStatement }: { isOneStatement: boolean },
): Promise<T> {
  return isOneStatement
    ? read({ db: ctx.db, workspaceId: ctx.member.workspaceId, actor: ctx.member })
    : inSnapshot(ctx, read);
}

/** The SQL twin of `inScope`. */
export async function compileScope(
  scope: ReaderScope,
  input: TaskScope,
  purpose: Purpose,
): Promise<Outcome<CompiledScope>> {
  const vocabulary = await loadVocabulary(scope, input);
  if (!vocabulary.ok) return vocabulary;
  const criterion = bindScope(input, vocabulary.value);
  if (!criterion.ok) return criterion;
  if (countCases(criterion.value) > LIMITS.filterCases) {
    return refuse("invalid", say.tooWide(LIMITS.filterCases), ["q"]);
  }
  const names = { ...vocabulary.value, projects: projectsOf(vocabulary.value) };
  return ok(await compileCriterion(scope, criterion.value, names, { ...input, purpose }));
}

/** A custom value is tested once for each project, and a statement takes only so many parameters. */
function countCases(criterion: Criterion): number {
  if (criterion.kind === "custom") return criterion.cases.length;
  if (criterion.kind === "not") return countCases(criterion.item);
  return "items" in criterion
    ? criterion.items.reduce((sum, item) => sum + countCases(item), 0)
    : 0;
}

/** The tasks of `names.projects` that meet `criterion`. */
export async function compileCriterion(
  scope: Scope,
  criterion: Criterion,
  names: Names,
  { purpose, trashed }: { purpose: Purpose; trashed: boolean },
): Promise<CompiledScope> {
  const filter = await compileFilter(scope, criterion, names, purpose);
  const here = sql`t.workspace_id = ${scope.workspaceId}::uuid`;
  const where = and([
    here,
    trashed ? sql`t.trashed_at IS NOT NULL` : sql`t.trashed_at IS NULL`,
    filter.where,
  ]);
  // `OFFSET 0` leaves the planner no other way than one look-up for each id.
  const source = filter.candidates
    ? sql`unnest(${uuids(filter.candidates)}) candidate(task_id)
        CROSS JOIN LATERAL (SELECT * FROM task t WHERE ${here} AND t.id = candidate.task_id OFFSET 0) t`
    : sql`task t`;
  return {
    projects: names.projects,
    criterion,
    where,
    tasks: sql`${source} WHERE ${where} AND ${among(sql`t.project_id`, names.projects)}`,
    few: filter.candidates,
  };
}

/** The fields that the input `path` sorts or groups by: one for each project that has the key. */
export function findFields(
  projects: readonly Project[],
  name: CustomFieldName,
  path: string,
): Outcome<Field[]> {
  const fields = customFieldsOf({ projects }).map(({ field }) => field);
  const named = fields.filter(({ key }) => key === customKey(name));
  if (named.length > 0) return ok(named);
  const near = nearest(
    customKey(name),
    fields.map(({ key }) => key),
  );
  return refuse("invalid", say.noField(name, near), [path]);
}
