import { Prisma } from "@taskloom/db";
import { foldText, markWords } from "@taskloom/shared";
import { indexLexemes } from "../src/search/lexemes.ts";
import type { Api } from "./api.ts";
import { newTeam } from "./team.ts";

const TASKS = 100_000;
const VERBS = ["Fix", "Add", "Remove", "Review", "Document", "修复", "优化"];
const THINGS = ["login", "export", "billing", "search", "sync", "页面", "接口", "cache", "upload"];

const idOf = (number) =>
  Prisma.sql`('00000000-0000-7000-8000-' || lpad((${number})::text, 12, '0'))::uuid`;

/**
 * A project of 100,000 tasks, written by SQL. Texts repeat, so the real tokeniser sees each once.
 * Each rare thing belongs to one task in 2,000. One in four is a sub-task, ten to a parent.
 */
export async function largeProject(api: Api) {
  const team = await newTeam(api);
  const { trpc } = team.owner;
  const options = ["common", "usual", "rare"].map((value) => ({ value }));
  for (const field of [
    { key: "points", type: "number" },
    { key: "severity", type: "select", options },
    { key: "tags", type: "multi_select", options },
    { key: "sparse", type: "number" },
  ]) {
    await trpc.fields.create.mutate({ project: "ENG", name: field.key, ...field });
  }
  const { workspace, projects } = await trpc.workspaces.current.query();

  const indexed = (text: string, region) => ({
    text,
    folded: markWords(foldText(text)),
    words: indexLexemes(workspace.id, region, foldText(text)),
  });
  const texts = Array.from({ length: 2_000 }, (_, slot) => {
    const rare = { 7: " zeppelin", 8: " 处理熔断问题" }[slot] ?? "";
    const title = `${VERBS[slot % 7]} ${THINGS[slot % 9]} part${slot % 40}${rare}`;
    const body = `Steps to reproduce the ${slot === 15 ? "quagmire" : THINGS[slot % 8]} problem`;
    return [
      { slot, part: "title", ...indexed(title, "title") },
      ...(slot % 5 === 0 ? [{ slot, part: "description", ...indexed(body, "body") }] : []),
    ];
  }).flat();

  await api.db.$transaction(
    async (db) => {
      // The rows are consistent as written, and checking their foreign keys would double the time.
      await db.$executeRaw`SET LOCAL session_replication_role = replica`;
      await db.$executeRaw`
        CREATE TEMP TABLE texts ON COMMIT DROP AS
        SELECT slot, part, text, folded, array_to_tsvector(words) AS words
        FROM json_to_recordset(${JSON.stringify(texts)}::json)
          AS given(slot int, part text_part, text text, folded text, words text[])`;
      await db.$executeRaw`
        INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description,
          status_id, priority, rank, created_at, updated_at, parent_id, estimate, blocked)
        SELECT s.workspace_id, ${idOf(Prisma.sql`n`)},
          s.project_id, n, title.text, lower(title.text), coalesce(body.text, ''), s.id, 'none', 'a0',
          '2026-01-01'::timestamptz + n * interval '1 minute', '2026-01-01'::timestamptz + n * interval '1 minute',
          CASE WHEN n % 4 = 0 THEN ${idOf(Prisma.sql`(n - 1) / 40 * 40 + 1`)} END,
          CASE WHEN n % 10 = 0 THEN n % 13 END, n % 2000 = 14
        FROM generate_series(1, ${TASKS}::int) n
        JOIN texts title ON title.slot = n % 2000 AND title.part = 'title'
        LEFT JOIN texts body ON body.slot = n % 2000 AND body.part = 'description'
        JOIN status s ON s.project_id = ${projects[0].id}::uuid
          AND s.key = CASE WHEN n % 2000 = 9 THEN 'canceled' WHEN n % 3 = 0 THEN 'todo' ELSE 'done' END
        ORDER BY n`;
      await db.$executeRaw`
        INSERT INTO search_text (workspace_id, task_id, part, source_id, folded, words)
        SELECT workspace_id, id, part, id, folded, words FROM task JOIN texts ON slot = number % 2000
        ORDER BY id`;
      await db.$executeRaw`
        INSERT INTO field_value (workspace_id, task_id, field_id, original, original_unit, value, sort_number)
        SELECT t.workspace_id, t.id, f.id, held.value, f.type, held.value, held.sort_number
        FROM task t
        CROSS JOIN LATERAL (SELECT CASE WHEN number % 2000 = 12 THEN 2 ELSE number / 4 % 2 END AS at) chosen
        CROSS JOIN LATERAL (VALUES
          ('points', to_jsonb(number * 7919 % 10000), number * 7919 % 10000, true),
          ('severity', to_jsonb((ARRAY['common', 'usual', 'rare'])[at + 1]), at, number % 2 = 0),
          ('tags', to_jsonb((ARRAY['common', 'usual', 'rare'])[1:at + 1]), 0, number % 4 = 0),
          ('sparse', to_jsonb(number), number, number % 2000 = 13)
        ) held(key, value, sort_number, present)
        JOIN field f ON f.key = held.key WHERE present ORDER BY t.id`;
    },
    { timeout: 600_000 },
  );
  await api.db.$executeRaw`ANALYZE`;
  return { ...team, workspaceId: workspace.id };
}
