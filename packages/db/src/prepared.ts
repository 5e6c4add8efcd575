// The few statements that nearly every request runs. PostgreSQL plans each once for a connection, and
// they go straight to Prisma's driver, since its query engine costs more than most of them do.
import { AsyncLocalStorage } from "node:async_hooks";
import { hash } from "node:crypto";
import {
  ColumnTypeEnum,
  type ArgType,
  type ColumnType,
  type SqlDriverAdapterFactory,
  type SqlQuery,
  type SqlQueryable,
} from "@prisma/driver-adapter-utils";
import { memoize } from "@taskloom/kit";
import { Prisma, type PrismaClient } from "./generated/prisma/client.ts";

type Client = Prisma.TransactionClient;

/** A client's driver, for as long as it may be used. */
interface Line {
  driver?: SqlQueryable | undefined;
}

const MARK = "/* prepared */";
const UNTYPED: ArgType = { scalarType: "unknown", arity: "scalar" };

const lines = new WeakMap<Client, Line>();
const opening = new AsyncLocalStorage<Line>();
const nameOf = memoize((sql: string) => hash("sha1", sql), { max: 200 });

/** The name under which a connection keeps a statement, or none. */
export function statementName({ sql }: SqlQuery): string {
  return sql.startsWith(MARK) ? nameOf(sql) : "";
}

/** Makes a client with `create`, and notes the drivers that it and its transactions get from `factory`. */
export function withLines(
  factory: SqlDriverAdapterFactory,
  create: (factory: SqlDriverAdapterFactory) => PrismaClient,
): PrismaClient {
  const pooled: Line = {};
  const client = create({
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const driver = await factory.connect();
      const start = driver.startTransaction.bind(driver);
      driver.startTransaction = async (level) => holdLine(await start(level));
      pooled.driver = driver;
      return driver;
    },
  });
  lines.set(client, pooled);
  return client;
}

/** Prisma may end a transaction at any time. What came after would run outside it, so the line closes first. */
function holdLine<Driver extends SqlQueryable>(driver: Driver): Driver {
  const line = opening.getStore();
  if (!line) return driver;
  const execute = driver.executeRaw.bind(driver);
  driver.executeRaw = (query) => {
    if (query.sql === "COMMIT" || query.sql === "ROLLBACK") line.driver = undefined;
    return execute(query);
  };
  line.driver = driver;
  return driver;
}

/** `$transaction`, in which prepared statements take the short way. In any other they go through Prisma. */
export function inTransaction<T>(
  client: PrismaClient,
  run: (db: Client) => Promise<T>,
  options?: { timeout?: number },
): Promise<T> {
  const line: Line = {};
  return opening.run(line, () =>
    client.$transaction((db) => {
      lines.set(db, line);
      return opening.exit(run, db);
    }, options),
  );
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
  const [driver, mark] = [lines.get(db)?.driver, keepPlan ? MARK : ""];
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

/** `$executeRaw` with a kept plan, on the terms of `queryPrepared`. */
export function executePrepared(db: Client, statement: Prisma.Sql): Promise<number> {
  const driver = lines.get(db)?.driver;
  return driver
    ? driver.executeRaw(queryOf(statement, MARK))
    : db.$executeRaw(marked(statement, MARK));
}
