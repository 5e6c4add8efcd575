import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { allDoors } from "../../test/access/doors.ts";
import { inputsFor } from "../../test/access/inputs.ts";
import { startJournal } from "../../test/access/journal.ts";
import { ADMINS, buildWorld, OURS } from "../../test/access/world.ts";
import { startProvider } from "../../test/provider.ts";
import { startReceiver } from "../../test/receiver.ts";
import { startModel } from "../../test/stand-in-model.ts";
import { apiForFile } from "../../test/team.ts";

const [model, provider, receiver] = [
  await startModel(),
  await startProvider(),
  await startReceiver(),
];
afterAll(() => [model, provider, receiver].forEach((server) => server[Symbol.dispose]()));
const { issuer, clientId, clientSecret } = provider;
const api = await apiForFile({
  assistant: { url: model.url, model: "small" },
  sso: { issuer, clientId, clientSecret, name: "SSO", domains: ["*"], role: "viewer" },
  // Mail is queued, and no job sends it.
  settings: { mail: undefined },
});
provider.register(api.url);

const world = await buildWorld(api, receiver.url);
const { workspaceId, callers, colleague, links } = world;
const journal = await startJournal(api);

const inputs = inputsFor(world, { api, model, receiver });

const [[, ...columns], ...rows] = readFileSync(
  new URL("access-matrix.txt", import.meta.url),
  "utf8",
)
  .split("\n")
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => line.split(/ {2,}/));
const doors = allDoors();
const doorOf = (row) => row.split(",")[0];

/** What a caller must never be told, nor have a row changed that holds it. */
function keptFrom(column, input) {
  const { view, trashedView, token, feed, notification, person } = colleague;
  const holdsLink = "secret" in input || Object.values(links).includes(input.token);
  const isOutside = ["removed", "outsider", "nobody"].includes(column) && !holdsLink;
  const isAdmin = ["owner", "admin"].includes(column);
  return {
    told: [
      ...[view, trashedView, token, feed, notification, `personal ${person}`],
      // A form's link files tasks, so it is not for a token that only reads.
      ...(isAdmin ? [] : [links.form]),
      ...(isAdmin || column === "read-only" ? [] : [ADMINS]),
      ...(isOutside ? [OURS, workspaceId] : []),
    ],
    changed: [view, token, feed, ...(isOutside && column !== "removed" ? [workspaceId] : [])],
  };
}

const found = (secrets, within) => secrets.filter((secret) => within.includes(secret));

/** Makes some calls of one row together, and notes each one's word in the table as its `answer`. */
async function make(row, calls) {
  const [door, given] = [doors.get(doorOf(row)), inputs[row]];
  const pending = calls.map(({ column }) =>
    typeof given === "function" ? given(callers[column]) : given,
  );
  const prepared = await Promise.all(pending);
  if (pending[0] instanceof Promise) await journal.overlook();
  const answers = await Promise.all(
    calls.map(({ column, by }, at) => door[by](api.url, callers[column][by], prepared[at])),
  );
  const changes = await journal.rewind();

  for (const [at, call] of calls.entries()) {
    const { status, text } = answers[at];
    const where = `${call.column}, by ${call.by}`;
    const { told, changed } = keptFrom(call.column, prepared[at] ?? {});
    expect.soft(found(told, text), `${where}, was told`).toEqual([]);
    expect.soft(found(changed, changes.join()), `${where}, changed`).toEqual([]);
    if (status >= 300 || !door.writes) expect.soft(changes, where).toEqual([]);
    const isSame = door.writes && changes.length === 0;
    call.answer = status >= 300 ? String(status) : isSame ? "same" : "ok";
  }
}

test("every procedure, route and tool has a row, and every row an input", () => {
  const names = rows.map(([name]) => name);
  expect(new Set(names.map(doorOf))).toEqual(new Set(doors.keys()));
  expect(Object.keys(inputs).sort()).toEqual(names.sort());
  expect(columns).toEqual(Object.keys(callers));
});

test.for(rows)("%s", async ([row, ...cells], { onTestFailed }) => {
  // So that the next row is not blamed for what this one left.
  onTestFailed(async () => void (await journal.rewind()));
  const door = doors.get(doorOf(row));
  const calls = columns.flatMap((column, at) => {
    const [session, token = session] = cells[at].split("/");
    return Object.entries({ session, token })
      .filter(([by]) => callers[column][by] && door[by])
      .map(([by, expected]) => ({ column, by, expected }));
  });
  // What may change something is called alone, from the same start.
  const alone = calls.filter(({ expected }) => door.writes && !/^\d/.test(expected));
  await make(
    row,
    calls.filter((call) => !alone.includes(call)),
  );
  for (const call of alone) await make(row, [call]);
  expect(calls.filter(({ answer, expected }) => answer !== expected)).toEqual([]);
});
