import { documented } from "@taskloom/shared/testing/limits";
import { expect, test } from "vitest";
import type { Api } from "./api.ts";
import { refusal } from "./clients.ts";

/** Tests a row of docs/limits.md. `check` is given its figure. */
export function limit(what: string, check: (figure: number) => unknown) {
  test(what, async () => void (await check(documented(what))));
}

/** A call must be refused in words that name `max`. */
export async function expectRefused(call: Promise<unknown>, max: number) {
  const { code, message } = await refusal(call);
  expect(["invalid", "conflict", "too_large"], message).toContain(code);
  expect(message.replaceAll(",", "").match(/\d+/g), message).toContain(String(max));
}

/** `send` is refused with one more than `max`, and taken with `max`. Gives that answer. */
export async function expectAtMost(max: number, send: (size: number) => Promise<unknown>) {
  await expectRefused(send(max + 1), max);
  return send(max);
}

/** `add` is taken once more, which reaches `max`, and then refused. */
export async function expectOneMore(max: number, add: (name: string) => Promise<unknown>) {
  await add("last");
  await expectRefused(add("more"), max);
}

export const several = (length: number, make) => Array.from({ length }, (_, n) => make(n));

/**
 * Copies a row `count` times, far quicker than the API makes them. `changes` gives columns as SQL,
 * in which `n` counts from 1 and `original` is the row.
 */
export async function copyRow({ db }: Api, table: string, id: string, count: number, changes = {}) {
  const columns = Object.entries({ id: "fresh", ...changes });
  const rows = await db.$queryRawUnsafe(
    `INSERT INTO "${table}" SELECT copy.* FROM "${table}" original,
      (SELECT n, gen_random_uuid() AS fresh FROM generate_series(1, ${count}) n) series,
      jsonb_populate_record(original, jsonb_build_object(
        ${columns.map(([name, value]) => `'${name}', ${value}`).join()})) copy
    WHERE original.id = '${id}' RETURNING id::text`,
  );
  return rows.map((row) => row.id);
}

/** Copies a task, with numbers that the project's next tasks will not take. */
export const copyTask = (api: Api, id: string, count: number, changes = {}) =>
  copyRow(api, "task", id, count, { number: "original.number * 10000 + n", ...changes });
