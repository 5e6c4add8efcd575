import pg from "pg";

/** The id that the copy numbered `copy` has in place of `column`. Copies sort in that order. */
const copied = (column: string): string =>
  `overlay(r.${column}::text placing lpad(to_hex(copy), 8, '0') from 1)::uuid`;

const TASKS = "(SELECT last_number FROM project WHERE id = r.project_id)";

/** For each table that holds a part of a task, the columns in which a copy differs. */
const CHANGES: Record<string, Record<string, string>> = {
  task: {
    id: copied("id"),
    number: `r.number + copy * ${TASKS}`,
    rank: "r.rank || lpad(copy::text, 3, '0') || 'V'",
    created_at: "r.created_at - (100 - copy) * interval '1 day'",
    updated_at: "r.updated_at - (100 - copy) * interval '1 day'",
  },
  task_label: { task_id: copied("task_id") },
  field_value: { task_id: copied("task_id") },
  comment: { id: copied("id"), task_id: copied("task_id") },
  search_text: { task_id: copied("task_id"), source_id: copied("source_id") },
  event: { task_id: copied("task_id"), seq: "r.seq + copy * (SELECT seq FROM event_log)" },
};

/** Makes a database of one project `times` as large, by copying the rows of its tasks. */
export async function multiply(databaseUrl: string, times: number): Promise<void> {
  const db = new pg.Client(databaseUrl);
  await db.connect();
  await using _ = { [Symbol.asyncDispose]: () => db.end() };
  // The copies are as consistent as their originals, so their foreign keys need no check.
  await db.query("SET session_replication_role = replica; SET maintenance_work_mem = '256MB'");
  for (const [table, changes] of Object.entries(CHANGES)) {
    const { rows: columns } = await db.query<{ name: string }>(
      "SELECT attname AS name FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped ORDER BY attnum",
      [table],
    );
    const values = columns.map(({ name }) => changes[name] ?? `r."${name}"`);
    await db.query(`
      INSERT INTO ${table} SELECT ${values.join()}
      FROM generate_series(1, ${times - 1}) copy, LATERAL (SELECT * FROM ${table} OFFSET copy * 0) r`);
  }
  await db.query(`
    UPDATE project SET last_number = last_number * ${times};
    UPDATE event_log SET seq = seq * ${times};
    UPDATE reader_cursor SET seq = (SELECT seq FROM event_log)`);
  // What autovacuum would do within minutes, and would otherwise do during the measurements.
  await db.query("VACUUM ANALYZE");
  await db.query("CHECKPOINT");
}
