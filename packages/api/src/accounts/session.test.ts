import { expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, refusal } from "../../test/clients.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";
import { createUser, resetPassword } from "../index.ts";

const api = await apiForFile({ trustProxy: true });
const signIn = (email, password, address = "a") =>
  browser(api.url, "", { "x-forwarded-for": `made-up, ${address}` }).trpc.accounts.signIn.mutate({
    email,
    password,
  });
const stateOf = async ({ trpc }) => (await trpc.accounts.visitor.query()).state;

test("a wrong password and an unknown address get the same answer", async () => {
  const { owner } = await newTeam(api);
  const wrong = await refusal(signIn(owner.email, "wrong"));
  expect(wrong.code).toBe("unauthorized");
  expect(await refusal(signIn("nobody@example.com", PASSWORD))).toEqual(wrong);
});

test("the session cookie is hidden from scripts and ends at sign-out", async () => {
  const { owner } = await newTeam(api);
  const response = await fetch(`${api.url}/api/trpc/accounts.signIn`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ email: owner.email, password: PASSWORD }),
  });
  expect(response.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);

  const session = await owner.signIn();
  const copy = browser(api.url, "", { cookie: session.cookie() });
  expect(await stateOf(copy)).toBe("signed_in");
  await session.trpc.accounts.signOut.mutate();
  expect(await stateOf(copy)).toBe("signed_out");
});

test("ten wrong passwords, even at once, lock that address out but no other", async () => {
  const { owner } = await newTeam(api);
  const guesses = await Promise.all(
    Array.from({ length: 14 }, () => refusal(signIn(owner.email, "guess"))),
  );
  expect(guesses.filter(({ code }) => code === "unauthorized")).toHaveLength(10);
  expect(await refusal(signIn(owner.email, PASSWORD))).toMatchObject({
    code: "rate_limited",
    retryAfter: expect.any(Number),
  });
  await signIn(owner.email, PASSWORD, "b");

  await api.db.attempt.updateMany({ data: { expiresAt: new Date(0) } });
  await signIn(owner.email, PASSWORD);
});

test("signing in rightly never counts against the limit", async () => {
  const { owner } = await newTeam(api);
  await signIn(owner.email, PASSWORD);
  const attempts = await api.db.attempt.findMany({ where: { key: { contains: owner.email } } });
  expect(attempts.map(({ count }) => count)).toEqual([0, 0]);
});

test("changing the password needs the old one and signs other browsers out", async () => {
  const { owner } = await newTeam(api);
  const [here, there] = [await owner.signIn(), await owner.signIn()];
  const change = (currentPassword) =>
    here.trpc.accounts.changePassword.mutate({ currentPassword, newPassword: "pässwörd 😀😀" });
  expect((await refusal(change("wrong"))).issues).toMatchObject([{ path: ["currentPassword"] }]);

  await change(PASSWORD);
  expect([await stateOf(here), await stateOf(there)]).toEqual(["signed_in", "signed_out"]);
  await signIn(owner.email, "pässwörd 😀😀");
});

test("a new name reaches each of the person's workspaces", async () => {
  const team = await newTeam(api);
  const { trpc, cookie } = await team.owner.signIn();
  await trpc.workspaces.create.mutate({ name: "Second", slug: "second" });
  await trpc.accounts.updateProfile.mutate({ name: "Renamed" });

  const second = browser(api.url, "second", { cookie: cookie() }).trpc;
  expect((await second.workspaces.current.query()).me.name).toBe("Renamed");
  expect(await team.events("member.updated")).toMatchObject([
    { data: { person: { name: "Renamed" } } },
  ]);
  expect((await refusal(trpc.workspaces.create.mutate({ name: "A", slug: "second" }))).code).toBe(
    "conflict",
  );
  expect((await refusal(trpc.workspaces.create.mutate({ name: "A", slug: "api" }))).code).toBe(
    "invalid",
  );
});

test("an administrator's reset ends sessions and lifts the lock-out", async () => {
  const { owner } = await newTeam(api);
  const session = await owner.signIn();
  await api.db.attempt.create({
    data: { key: `${owner.email} from a`, count: 50, expiresAt: new Date(Date.now() + 60_000) },
  });

  const { value } = await resetPassword(api.db, { email: owner.email });
  expect(await stateOf(session)).toBe("signed_out");
  await signIn(owner.email, value.password);
  expect((await resetPassword(api.db, { email: "nobody@example.com" })).error.code).toBe(
    "not_found",
  );
});

test("create-user again gives another token, and changes no password or role", async () => {
  const input = { email: "ops@example.com", workspace: "ops", role: "admin" };
  const { value: first } = await createUser(api.db, input);
  const { value: second } = await createUser(api.db, input);
  expect(second).toEqual({ token: expect.not.stringContaining(first.token), password: null });
  await signIn(input.email, first.password);
  expect((await createUser(api.db, { ...input, role: "owner" })).error.code).toBe("conflict");
  expect((await createUser(api.db, { ...input, role: "boss" })).error.issues).toMatchObject([
    { path: ["role"] },
  ]);
});

test("X-Forwarded-For counts only behind a trusted proxy, and then only its last entry", async () => {
  await using direct = await startApi({ databaseUrl: api.database.url });
  const email = "forwarded@example.com";
  for (const { url } of [direct, api]) {
    const { trpc } = browser(url, "", { "x-forwarded-for": "claimed, seen" });
    await refusal(trpc.accounts.signIn.mutate({ email, password: "not the password" }));
  }
  const counted = await api.db.attempt.findMany({ where: { key: { startsWith: email } } });
  expect(counted.map(({ key }) => key.replace(`${email} from `, "")).sort()).toEqual([
    "127.0.0.1",
    "anywhere",
    "seen",
  ]);
});
