import { Prisma } from "@taskloom/db";

export type Sql = Prisma.Sql;

/** SQL in which every `${value}` is a parameter, and every `${sql`...`}` is more SQL. */
export const sql: typeof Prisma.sql = Prisma.sql;

/** True when every part is; also when there are none. */
export function and(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? sql`true` : Prisma.join(parts, " AND ", "(", ")");
}

/** True when some part is. */
export function or(parts: readonly Sql[]): Sql {
  return parts.length === 0 ? sql`false` : Prisma.join(parts, " OR ", "(", ")");
}

/** True when `column` is the id of one of `rows`. One is an equality, which keeps index order. */
export function among(column: Sql, rows: readonly { id: string }[]): Sql {
  const ids = rows.map(({ id }) => id);
  return ids.length === 1 ? sql`${column} = ${ids[0]}::uuid` : sql`${column} = ANY(${ids}::uuid[])`;
}

/** Ids as a `uuid[]`. They need no quoting, which for thousands of them would take a while. */
export function uuids(ids: readonly string[]): Sql {
  return sql`${`{${ids.join()}}`}::uuid[]`;
}

/** A select list that names each expression after its key. The keys must come from code. */
export function columns(expressions: Record<string, Sql>): Sql {
  return Prisma.join(
    Object.entries(expressions).map(([name, value]) => sql`${value} AS ${Prisma.raw(`"${name}"`)}`),
  );
}

/** A JSON object of these properties. */
export function jsonOf(properties: Record<string, Sql>): Sql {
  return sql`(SELECT to_json(own) FROM (SELECT ${columns(properties)}) own)`;
}

/** A `timestamptz` as the API writes an instant. */
export function instant(column: Sql): Sql {
  return sql`to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

/** The API's name for the person whose id is in `column` of the table `alias`. */
export function personRefOf(alias: Sql, column: Sql): Sql {
  return sql`(
    SELECT coalesce(person.email, person.id::text) FROM person
    WHERE person.workspace_id = ${alias}.workspace_id AND person.id = ${alias}.${column}
  )`;
}
