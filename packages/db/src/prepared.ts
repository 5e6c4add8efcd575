// The few statements that nearly every request runs. PostgreSQL plans each once for a connection, and
// they go straight to Prisma's driver, since its query engine costs more than most of them do.
import { hash } from "node:crypto";
import {
  ColumnTypeEnum,
  type ArgType,
  type ColumnType,
  type SqlQuery,
} from "@prisma/driver-adapter-utils";
import { memoize } from "@taskloom/kit";
import { Prisma } from "./generated/prisma/client.ts";
import { lineOf, type Client } from "./lines.ts";

const MARK = "/* prepared */";
const UNTYPED: ArgType = { scalarType: "unknown", arity: "scalar" };

const nameOf = memoize((sql: string) => hash("sha1", sql), { max: 200 });

/** The name under which a connection keeps a statement, or none. */
export function statementName({ sql }: SqlQuery): string {
  return sql.startsWith(MARK) ? nameOf(sql) : "";
}

function queryOf({ text, values }: Prisma.Sql, mark: string): SqlQuery {
  return { sql: mark + text, args: values, argTypes: values.map(() => UNTYPED) };
}

const marked = (statement: Prisma.Sql, mark: string): Prisma.Sql =>
  Prisma.sql`${Prisma.raw(mark)}${statement}`;

/** The driver gives these as text. */
const PARSERS: Partial<Record<ColumnType, (text: string) => unknown>> = {
  [ColumnTypeEnum.Json]: (text): unknown => JSON.parse(text),
  [ColumnTypeEnum.Int64]: BigInt,
  [ColumnTypeEnum.DateTime]: (text) => new Date(text),
};

/**
 * `$queryRaw`, the short way. For its plan to be kept, the text must have only a few forms, and its best
 * plan must not depend on its values. A column is JSON, an instant, or text, a number, a boolean or a list of those.
 */
export async function queryPrepared<Rows extends object[]>(
  db: Client,
  statement: Prisma.Sql,
  { keepPlan = true } = {},
): Promise<Rows> {
  const [driver, mark] = [lineOf(db).driver, keepPlan ? MARK : ""];
  if (!driver) return db.$queryRaw<Rows>(marked(statement, mark));
  const { columnNames, columnTypes, rows } = await driver.queryRaw(queryOf(statement, mark));
  const parsers = columnTypes.map((type) => PARSERS[type]);
  // A copy of a whole object has its quick layout, which one that grows by many keys loses.
  const blank = Object.fromEntries<unknown>(columnNames.map((name) => [name, null]));
  // As with `$queryRaw`, the caller says what its statement selects.
  return rows.map((cells) => {
    const row = { ...blank };
    columnNames.forEach((name, at) => {
      const [cell, parse] = [cells[at], parsers[at]];
      row[name] = parse && typeof cell === "string" ? parse(cell) : cell;
    });
    return row;
  }) as Rows;
}

/**
 * `$executeRaw` on the terms of `queryPrepared`. Under `inTransaction` it does not wait for the
 * answer: what follows goes out right behind it and sees its effect, and its failure is the transaction's.
 */
export async function sendAhead(
  db: Client,
  statement: Prisma.Sql,
  { keepPlan = true } = {},
): Promise<void> {
  const [{ driver, unheard }, mark] = [lineOf(db), keepPlan ? MARK : ""];
  if (!driver || !unheard) {
    await db.$executeRaw(marked(statement, mark));
    return;
  }
  const answer = driver.executeRaw(queryOf(statement, mark));
  unheard.push(answer);
  // It is heard when the transaction ends, and until then must not count as unhandled.
  answer.catch(() => undefined);
}
