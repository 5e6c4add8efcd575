import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { browser, refusal } from "../../test/clients.ts";
import { limit } from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { takeTurn } from "../exports/turns.ts";

// Mail is queued, and no job sends it.
const api = await apiForFile({ trustProxy: true, settings: { mail: undefined } });
const { owner } = await newTeam(api);
const from = (address = randomUUID()) => browser(api.url, "", { "x-forwarded-for": address }).trpc;
const anyone = () => `${randomUUID()}@example.com`;

/** What two calls are both counted under is put at one short of `max`. Then one more is taken. */
async function expectRate(max, call) {
  await api.db.attempt.deleteMany();
  await call();
  await call();
  const [tightest] = await api.db.attempt.findMany({ where: { count: 2 } }).then((shared) =>
    // Where they share several, it is the one for a thing and an address together.
    shared.filter(({ key }) => shared.length === 1 || / from (?!anywhere)/.test(key)),
  );
  await api.db.attempt.update({ where: { key: tightest.key }, data: { count: max - 1 } });
  await call();
  const { code, retryAfter } = await refusal(call());
  expect(code).toBe("rate_limited");
  expect(retryAfter).toBeLessThanOrEqual(600);
  await api.db.attempt.updateMany({ data: { expiresAt: new Date(0) } });
  await call();
}

const guess = (email, address) =>
  from(address)
    .accounts.signIn.mutate({ email, password: "a guess" })
    .catch((error) => (error.data.failure.code === "unauthorized" ? null : Promise.reject(error)));

limit("Wrong passwords for one account from one address", (max) =>
  expectRate(max, () => guess(owner.email, "a")),
);

limit("Wrong passwords for one account", (max) => expectRate(max, () => guess(owner.email)));

limit("Wrong passwords from one address", (max) => expectRate(max, () => guess(anyone(), "a")));

const reset = (email, address) => from(address).accounts.requestReset.mutate({ email });

limit("Password resets for one account", (max) => expectRate(max, () => reset(owner.email)));

limit("Password resets from one address", (max) => expectRate(max, () => reset(anyone(), "a")));

limit("Mailed invitations of a workspace", async (max) => {
  const { invitations } = (await owner.signIn()).trpc;
  await expectRate(max, () => invitations.create.mutate({ role: "viewer", email: anyone() }));
});

const { token } = await owner.trpc.forms.create.mutate({ project: "ENG", name: "Ask" });
const submit = (address) => from(address).forms.submit.mutate({ token, title: "Please" });

limit("Valid submissions of a form from one address", (max) => expectRate(max, () => submit("a")));

limit("Valid submissions of a form", (max) => expectRate(max, () => submit()));

limit("Exports that read the database, while the others wait", async (max) => {
  const turns = [];
  const taken = Array.from({ length: max + 1 }, async () => turns.push(await takeTurn()));
  await new Promise(setImmediate);
  expect(turns).toHaveLength(max);
  turns.pop()[Symbol.dispose]();
  await Promise.all(taken);
  for (const turn of turns) turn[Symbol.dispose]();
});
