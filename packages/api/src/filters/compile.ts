import { queryPrepared, sendAhead } from "@taskloom/db";
import { assertNever, isDefined } from "@taskloom/kit";
import { foldText, type Criterion } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { and, or, sql, uuids, type Sql } from "../core/sql.ts";
import { columnTest, type Names } from "./columns.ts";
import { gatherCustom, textLookup, valueLookup, type Lookup } from "./lookups.ts";

/** Up to this many rows, fetching them all is cheaper than walking a list's order to meet them. */
const FEW = 2_000;
/** How many lookups of one filter are tried against their index. */
const MOST_PROBES = 8;

/** A criterion for the database. */
export interface CompiledFilter {
  /** Tests the task `t`. */
  where: Sql;
  /** If only a few tasks can pass `where`, their ids. */
  candidates?: string[] | undefined;
  /** For a lookup that many tasks pass: selects the `task_id` of each. */
  many?: Sql;
}

/** A `page` stops at its last row, and a `count` visits every task that passes. */
export type Purpose = "page" | "count";

/**
 * The SQL twin of the shared predicate. Every value is a parameter.
 *
 * The planner cannot know how rare a word, or a value of one field among many, is, and a wrong
 * guess walks the whole project. So each such test first asks its index for a few rows. If that
 * is all of them, their ids take the test's place; if not, matches are common enough to walk to.
 * Those ids must come from the snapshot that the SQL then runs in.
 */
export async function compileFilter(
  { db, workspaceId }: Scope,
  root: Criterion,
  names: Names,
  purpose: Purpose,
): Promise<CompiledFilter> {
  let probes = 0;

  async function probe(query: Sql): Promise<CompiledFilter | undefined> {
    // Under a limit, the planner would bet on finding enough rows early in the table.
    if (probes === 1) await sendAhead(db, sql`SET LOCAL enable_seqscan = off`);
    const [{ ids }] = await queryPrepared<[{ ids: string[] | null }]>(
      db,
      sql`
      SELECT CASE WHEN count(*) <= ${FEW} THEN to_json(coalesce(array_agg(task_id), '{}')) END AS ids
      FROM (${query} LIMIT ${FEW + 1}) found`,
      { keepPlan: false },
    );
    if (!ids) return undefined;
    const candidates = [...new Set(ids)];
    return { where: sql`t.id = ANY(${uuids(candidates)})`, candidates };
  }

  async function look({ table, test, indexed = sql`true` }: Lookup): Promise<CompiledFilter> {
    const rows = sql`${table} v WHERE v.workspace_id = ${workspaceId}::uuid AND ${test}`;
    // `OFFSET 0` keeps it a test of each task in turn. As a join, it could be read whole for one
    // page, and hundreds of joins would take minutes to plan.
    const where = sql`EXISTS (SELECT FROM ${rows} AND v.task_id = t.id OFFSET 0)`;
    probes += 1;
    if (probes > MOST_PROBES) return { where };
    const many = sql`SELECT v.task_id FROM ${rows} AND ${indexed}`;
    const few = await probe(many);
    return (
      few ??
      (purpose === "page" ? { where, many } : { where: sql`EXISTS (${many} AND v.task_id = t.id)` })
    );
  }

  /** Two common words may seldom meet. The matches of one are fewer to try than all tasks are. */
  async function together(parts: CompiledFilter[]): Promise<CompiledFilter> {
    const all = allPass(parts);
    const [first, ...others] = parts.filter(({ many }) => many);
    if (all.candidates || !first?.many || others.length === 0) return all;
    const few = await probe(
      sql`SELECT id AS task_id FROM (${first.many}) t(id) WHERE ${allPass(others).where}`,
    );
    return { ...all, candidates: few?.candidates };
  }

  /** Keys and parents pick out a few tasks, each by an index of its own. */
  async function withKey(criterion: Extract<Criterion, { kind: "in" }>): Promise<CompiledFilter> {
    const test = columnTest(criterion, names, workspaceId);
    probes += 1;
    const rows = sql`task t WHERE t.workspace_id = ${workspaceId}::uuid AND ${test}`;
    const few =
      probes > MOST_PROBES ? undefined : await probe(sql`SELECT id AS task_id FROM ${rows}`);
    return few ?? { where: test };
  }

  async function compile(criterion: Criterion): Promise<CompiledFilter> {
    switch (criterion.kind) {
      case "and": {
        const { custom, others } = gatherCustom(criterion.items);
        const ofValues = await inTurn(custom, (tests) => look(valueLookup(tests)));
        return together([...ofValues, ...(await inTurn(others, compile))]);
      }
      case "or":
        return onePasses(await inTurn(criterion.items, compile));
      case "not":
        return { where: sql`NOT (${(await compile(criterion.item)).where})` };
      case "custom":
        return look(valueLookup([criterion]));
      case "text": {
        const found = await look(textLookup(workspaceId, criterion));
        const key = foldText(criterion.text).toUpperCase();
        // Every key ends in a number, also that of another tracker.
        if (criterion.within !== "task" || !/\d$/.test(key)) return found;
        return onePasses([found, await withKey({ kind: "in", field: "key", values: [key] })]);
      }
      case "in":
        if (criterion.field === "key" || criterion.field === "parent") return withKey(criterion);
        return { where: columnTest(criterion, names, workspaceId) };
      case "empty":
      case "due":
      case "estimate":
      case "time":
        return { where: columnTest(criterion, names, workspaceId) };
      default:
        return assertNever(criterion);
    }
  }

  const compiled = await compile(root);
  if (probes > 0) await sendAhead(db, sql`SET LOCAL enable_seqscan TO DEFAULT`);
  return compiled;
}

function allPass(parts: CompiledFilter[]): CompiledFilter {
  const [first, ...others] = parts.flatMap(({ candidates }) =>
    candidates ? [new Set(candidates)] : [],
  );
  return {
    where: and(parts.map(({ where }) => where)),
    candidates: first && [...first].filter((id) => others.every((ids) => ids.has(id))),
  };
}

function onePasses(parts: CompiledFilter[]): CompiledFilter {
  const sets = parts.map(({ candidates }) => candidates);
  return {
    where: or(parts.map(({ where }) => where)),
    candidates: sets.every(isDefined) ? [...new Set(sets.flat())] : undefined,
  };
}

/** A transaction runs one statement at a time. */
async function inTurn<Item>(
  items: readonly Item[],
  run: (item: Item) => Promise<CompiledFilter>,
): Promise<CompiledFilter[]> {
  const results: CompiledFilter[] = [];
  for (const item of items) results.push(await run(item));
  return results;
}
