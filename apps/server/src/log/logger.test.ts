import { createDatabase } from "@taskloom/db";
import { unwrapOrThrow } from "@taskloom/kit";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings } from "../settings.ts";
import { captureConsole, createLogger } from "./logger.ts";

function logging(env = {}) {
  const lines = [];
  const write = (line) => lines.push(JSON.parse(line));
  return { lines, logger: createLogger(unwrapOrThrow(readSettings({}, env)), { write }) };
}

test("a secret is hidden wherever in an error it stands", async () => {
  const { lines, logger } = logging();
  const bytes = (length) =>
    fc
      .noBias(fc.uint8Array({ minLength: length, maxLength: length }))
      .map((array) => Buffer.from(array).toString("base64url"));
  await fc.assert(
    fc.property(bytes(32), bytes(16), (secret, short) => {
      const texts = [
        `Bearer tl_${secret}`,
        `a line\n${secret}`,
        `http://tasks.test/invite#${secret}`,
        `/api/v1/calendar/${secret}/tasks.ics`,
        `/forms/${short}?lang=zh`,
        `smtps://ana:p@${short}@mail.test`,
      ];
      const err = new Error(texts.join(" "), { cause: new Error(texts.join()) });
      logger.error({ err, texts }, "Failed");
      const line = JSON.stringify(lines.pop());
      expect([line.includes(secret), line.includes(short)]).toEqual([false, false]);
      expect(line).toContain("/api/v1/calendar/[hidden]/tasks.ics");
    }),
    { seed: 8, numRuns: 50 },
  );
});

test("an error keeps its reason, code, place and cause, and nothing else that hangs on it", () => {
  const { lines, logger } = logging({
    TASKLOOM_OIDC_ISSUER: "https://id.test",
    TASKLOOM_OIDC_CLIENT_ID: "c",
    TASKLOOM_OIDC_CLIENT_SECRET: "open sesame",
  });
  const id = "0198c0de-7b1a-7000-8000-0123456789ab";
  const cause = Object.assign(new Error("open sesame was refused"), {
    code: "EAUTH",
    client: { key: 1 },
  });
  logger.warn({ err: new TypeError(`No task ${id}`, { cause }) }, "Failed");
  const stack = expect.stringContaining("logger.test.ts");
  expect(lines[0].err).toEqual({
    type: "TypeError",
    message: `No task ${id}`,
    stack,
    cause: { type: "Error", message: "[hidden] was refused", code: "EAUTH", stack },
  });
});

test("a query that Prisma refuses is logged without its arguments", async () => {
  const { lines, logger } = logging();
  await using db = createDatabase("postgres://127.0.0.1/unused", { onError: console.error });
  const err = await db.account.create({ data: { password: "hunter2" } }).catch((error) => error);
  expect(err.message).toContain("hunter2");
  logger.error({ err }, "Failed");
  expect(lines[0].err.message).toMatch(/^Argument .* is missing/);
  expect(JSON.stringify(lines)).not.toContain("hunter2");
});

test("what a library prints becomes a line of the log", () => {
  const { lines, logger } = logging();
  const capture = captureConsole(logger);
  console.error("Page %s", "broke", new Error("Why"));
  capture[Symbol.dispose]();
  expect(lines).toMatchObject([{ level: 50, text: "Page broke", err: { message: "Why" } }]);
});
