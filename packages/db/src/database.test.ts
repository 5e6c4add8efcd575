import { expect, test, vi } from "vitest";
import { cutConnections } from "../test/query.ts";
import { createTestDatabase } from "../test/test-database.ts";
import { createDatabase } from "./database.ts";

test("stores instants exactly when the server prefers another time zone", async () => {
  await using store = await createTestDatabase();
  const url = new URL(store.url);
  url.searchParams.set("options", "-c TimeZone=Asia/Tokyo");
  await using database = createDatabase(url.href, { onError: vi.fn() });

  const expiresAt = new Date("2026-03-12T23:30:00.123Z");
  await database.attempt.create({ data: { key: "a", count: 1, expiresAt } });
  expect(await database.attempt.findFirst()).toMatchObject({ expiresAt });
  expect(
    await database.$queryRaw`SELECT (extract(epoch FROM expires_at) * 1000)::float8 AS ms FROM attempt`,
  ).toEqual([{ ms: expiresAt.getTime() }]);
});

test("reports the loss of an idle connection and carries on", async () => {
  await using store = await createTestDatabase();
  const onError = vi.fn();
  await using database = createDatabase(store.url, { onError });
  await database.task.count();

  await cutConnections(store.url);
  await expect.poll(() => onError, { timeout: 10_000 }).toHaveBeenCalled();
  expect(await database.task.count()).toBe(0);
});

test("fails only the transaction whose connection is lost", async () => {
  await using store = await createTestDatabase();
  await using database = createDatabase(store.url, { onError: vi.fn() });

  const interrupted = database.$transaction(async (transaction) => {
    await transaction.setupToken.create({ data: { hash: "a" } });
    await cutConnections(store.url);
  });
  await expect(interrupted).rejects.toThrow();
  expect(await database.setupToken.count()).toBe(0);
});

test("stays closed once disposed", async () => {
  await using store = await createTestDatabase();
  await using database = createDatabase(store.url, { onError: vi.fn() });
  await database.task.count();

  await database[Symbol.asyncDispose]();
  await expect(database.task.count()).rejects.toThrow("after calling end");
});
