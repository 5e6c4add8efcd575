import { expect, test, vi } from "vitest";
import { createTestDatabase } from "../test/test-database.ts";
import { createDatabase } from "./database.ts";
import { Prisma } from "./generated/prisma/client.ts";
import { inTransaction } from "./lines.ts";
import { queryPrepared, sendAhead } from "./prepared.ts";
import { isOutage, isRace } from "./query-errors.ts";

const { sql } = Prisma;
const insert = (key) => sql`INSERT INTO attempt (key, count, expires_at) VALUES (${key}, 1, now())`;

async function open() {
  const stack = new AsyncDisposableStack();
  const { url } = stack.use(await createTestDatabase());
  const db = stack.use(createDatabase(url, { onError: vi.fn() }));
  await db.$connect();
  return Object.assign(stack, { db });
}

test("a prepared statement gives what Prisma would, in and out of a transaction", async () => {
  await using opened = await open();
  const { db } = opened;
  const at = new Date("2026-03-12T23:30:00.123Z");
  const texts = ['a"b', "c\\d", "{,}", "NULL", "", "任务"];
  const statement = sql`
    SELECT ${at}::timestamptz AS at, ${texts}::text[] AS texts, ${[1, 2]}::int[] AS numbers,
      ${9}::int8 AS big, ${1.5}::float8 AS half, ${true}::boolean AS yes, ${null}::json AS nothing,
      ${'{"a":[1]}'}::jsonb AS json, to_json(${"7"}::text) AS quoted, ${"7"}::text AS plain`;
  const expected = await db.$queryRaw(statement);
  expect(expected).toMatchObject([{ at, texts, big: 9n, json: { a: [1] }, quoted: "7" }]);

  expect(await queryPrepared(db, statement)).toEqual(expected);
  expect(await inTransaction(db, (tx) => queryPrepared(tx, statement))).toEqual(expected);
  expect(await db.$transaction((tx) => queryPrepared(tx, statement))).toEqual(expected);
});

test("each runs in its own transaction, and is rolled back with it", async () => {
  await using opened = await open();
  const { db } = opened;
  const runs = Array.from({ length: 30 }, (_, n) =>
    inTransaction(db, async (tx) => {
      await sendAhead(tx, insert(`${n}`));
      expect(await tx.attempt.count({ where: { key: `${n}` } })).toBe(1);
      if (n % 2 === 1) throw new Error("Odd");
    }),
  );
  const failures = (await Promise.allSettled(runs)).flatMap(({ reason }) => reason?.message ?? []);
  expect(failures).toEqual(Array(15).fill("Odd"));
  const kept = await db.attempt.findMany();
  expect(kept.map(({ key }) => Number(key) % 2)).toEqual(Array(15).fill(0));

  const twice = inTransaction(db, (tx) => sendAhead(tx, insert("0")));
  await expect(twice).rejects.toSatisfy(isRace);
});

test("nothing runs in a transaction that is over, also when its time ran out", async () => {
  await using opened = await open();
  const { db } = opened;
  const ended = await inTransaction(db, async (tx) => ({ tx }));
  await expect(sendAhead(ended.tx, insert("late"))).rejects.toSatisfy(isOutage);

  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  using _ = { [Symbol.dispose]: () => vi.useRealTimers() };
  const slow = inTransaction(db, async (tx) => {
    await sendAhead(tx, insert("before"));
    await vi.advanceTimersByTimeAsync(30_001);
    await sendAhead(tx, insert("after"));
  });
  await expect(slow).rejects.toSatisfy(isOutage);
  expect(await db.attempt.count()).toBe(0);
});

test("statements sent ahead need no answer, and what follows sees their effect", async () => {
  await using opened = await open();
  const { db } = opened;
  const { sent } = await db.$transaction(async (holder) => {
    await holder.$executeRaw`LOCK attempt`;
    const out = Promise.withResolvers();
    const sent = inTransaction(db, async (tx) => {
      await sendAhead(tx, insert("a"));
      await sendAhead(tx, sql`UPDATE attempt SET count = 7`);
      out.resolve(undefined);
      return tx.attempt.findMany();
    });
    await out.promise;
    return { sent };
  });
  expect(await sent).toMatchObject([{ key: "a", count: 7 }]);
});

test.for([
  ["nothing", () => undefined],
  ["a read", (tx) => tx.attempt.count()],
  ["a read whose error is caught", (tx) => tx.attempt.count().catch(() => 0)],
  ["another sent ahead", (tx) => sendAhead(tx, insert("after"))],
  ["an error of the caller's", () => Promise.reject(new Error("Later"))],
])("the failure of one sent ahead is the outcome, when %s follows", async ([, follow]) => {
  await using opened = await open();
  const { db } = opened;
  const run = inTransaction(db, async (tx) => {
    await sendAhead(tx, insert("twice"));
    await sendAhead(tx, insert("twice"));
    await follow(tx);
  });
  await expect(run).rejects.toSatisfy(isRace);
  expect(await db.attempt.count()).toBe(0);

  // The same connection and statements serve the next transaction.
  await inTransaction(db, (tx) => sendAhead(tx, insert("after")));
  expect(await db.attempt.count()).toBe(1);
});

test("one that cannot even be sent takes the others with it", async () => {
  await using opened = await open();
  const { db } = opened;
  const unsendable = {
    toPostgres() {
      throw new Error("No text form");
    },
  };
  const run = inTransaction(db, async (tx) => {
    await sendAhead(tx, insert("before"));
    await sendAhead(tx, insert(unsendable));
  });
  await expect(run).rejects.toThrow("No text form");
  expect(await db.attempt.count()).toBe(0);
});
