import { Prisma, type Database, type Transaction } from "@taskloom/db";
import { foldText } from "@taskloom/shared";
import { sql, type Sql } from "../core/sql.ts";
import { indexTexts, type SearchableText } from "./index-text.ts";

/** With texts of up to 200,000 characters, this bounds the memory that one batch takes. */
const BATCH = 250;
const LONGEST_RUN_MS = 3_600_000;

const UNINDEXED_TEXTS = sql`
  SELECT workspace_id::text AS "workspaceId", task_id::text AS "taskId", part::text,
    source_id::text AS "sourceId", text
  FROM (
    SELECT workspace_id, id AS task_id, 'title'::text_part AS part, id AS source_id, title AS text FROM task
    UNION ALL SELECT workspace_id, id, 'description', id, description FROM task WHERE description <> ''
    UNION ALL SELECT workspace_id, task_id, 'comment', id, body FROM comment
  ) written
  WHERE NOT EXISTS (
    SELECT FROM search_text x
    WHERE (x.workspace_id, x.task_id, x.part, x.source_id)
      = (written.workspace_id, written.task_id, written.part, written.source_id)
  )`;

const UNFOLDED_VALUES = sql`
  SELECT v.workspace_id::text, v.task_id::text, v.field_id::text, v.value #>> '{}' AS folded
  FROM field_value v JOIN field f ON f.workspace_id = v.workspace_id AND f.id = v.field_id
  WHERE f.type IN ('text', 'url', 'email') AND v.value IS NOT NULL AND v.folded IS NULL`;

/**
 * Indexes whatever text is not yet searchable, as after an upgrade: a migration cannot, because
 * the folding is ours and not PostgreSQL's. It never replaces what a writer has indexed meanwhile.
 */
export async function indexMissing(database: Database): Promise<void> {
  await database.$transaction(
    async (db) => {
      // Servers that start together take turns, and the later ones find nothing to do.
      await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('taskloom.search'))`;
      for await (const texts of batches<SearchableText>(db, UNINDEXED_TEXTS)) {
        await indexTexts(db, texts, { keep: true });
      }
      for await (const values of batches<{ folded: string }>(db, UNFOLDED_VALUES)) {
        const rows = values.map((row) => ({ ...row, folded: foldText(row.folded) }));
        await db.$executeRaw`
          UPDATE field_value v SET folded = given.folded
          FROM json_populate_recordset(NULL::field_value, ${JSON.stringify(rows)}::json) given
          WHERE (v.workspace_id, v.task_id, v.field_id) = (given.workspace_id, given.task_id, given.field_id)
            AND v.value IS NOT NULL AND v.folded IS NULL`;
      }
    },
    { timeout: LONGEST_RUN_MS },
  );
}

async function* batches<Row>(db: Transaction, query: Sql): AsyncGenerator<Row[]> {
  await db.$executeRaw`SET LOCAL cursor_tuple_fraction = 1`;
  await db.$executeRaw`DECLARE missing NO SCROLL CURSOR FOR ${query}`;
  for (;;) {
    const rows = await db.$queryRaw<Row[]>(Prisma.raw(`FETCH ${BATCH} FROM missing`));
    if (rows.length === 0) break;
    yield rows;
  }
  await db.$executeRaw`CLOSE missing`;
}
