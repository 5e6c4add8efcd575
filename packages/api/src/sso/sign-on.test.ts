import { generateKeyPairSync, randomUUID } from "node:crypto";
import { afterAll, afterEach, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, refusal } from "../../test/clients.ts";
import { startProvider } from "../../test/provider.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";

const provider = await startProvider();
afterAll(() => provider[Symbol.dispose]());
const { issuer, clientId, clientSecret } = provider;
const sso = { issuer, clientId, clientSecret, name: "Acme ID", role: "viewer" };
const api = await apiForFile({ sso });
provider.register(api.url);

const [team, other] = [await newTeam(api), await newTeam(api)];
const [admin, otherAdmin] = [await team.owner.signIn(), await other.owner.signIn()];
const usual = { domains: ["example.com"], workspace: team.slug, clientSecret };
Object.assign(sso, usual);
afterEach(() => {
  Object.assign(sso, usual);
  provider.faults.clear();
  api.warnings.length = 0;
});

const address = (domain = "example.com") => `${randomUUID()}@${domain}`;

/** Someone at the provider, with a verified address unless `claims` say otherwise. */
function person(claims = {}) {
  const subject = randomUUID();
  const all = { email: address(), email_verified: true, name: "Bo Chen", ...claims };
  provider.people.set(subject, all);
  return { subject, ...all };
}

/** Goes to the provider and signs in there. Gives the address that it sends the browser back to. */
async function visitProvider(tab, form: object, input = {}, tamper = (url: URL) => void url) {
  let url = new URL((await tab.trpc.sso.start.mutate(input)).url);
  tamper(url);
  const jar = new Map();
  while (url.origin === issuer) {
    const isForm = url.pathname.startsWith("/interaction/");
    const response = await fetch(url, {
      redirect: "manual",
      headers: { cookie: [...jar.values()].join("; ") },
      ...(isForm && { method: "POST", body: new URLSearchParams(form) }),
    });
    for (const line of response.headers.getSetCookie())
      jar.set(line.split("=")[0], line.split(";")[0]);
    expect(response.status, await response.text()).toBe(303);
    url = new URL(response.headers.get("location"), url);
  }
  return url;
}

async function comeBack(tab, url: URL) {
  const response = await fetch(url, { redirect: "manual", headers: { cookie: tab.cookie() } });
  tab.keep(response);
  const location = response.headers.get("location");
  const visitor = await tab.trpc.accounts.visitor.query();
  const roles = Object.fromEntries(visitor.workspaces?.map(({ slug, role }) => [slug, role]) ?? []);
  const problem = new URL(location, api.url).searchParams.get("sso");
  return { location, problem, user: visitor.user, roles, tab };
}

async function signOn({ subject }, { tab = browser(api.url), tamper = undefined, ...input } = {}) {
  return comeBack(tab, await visitProvider(tab, { subject }, input, tamper));
}

const refused = (problem: string) => ({ problem, user: undefined });
const invite = (by, input: object) => by.trpc.invitations.create.mutate(input);

test("a newcomer joins with the default role, and is the same person under a new address", async () => {
  const bo = person();
  const first = await signOn(bo, { next: "/a/b?task=ENG-1" });
  expect(first).toMatchObject({ location: "/a/b?task=ENG-1", user: { name: "Bo Chen" } });
  expect(first.roles).toEqual({ [team.slug]: "viewer" });
  expect((await team.events("member.joined")).at(-1).actor).toBe(bo.email);
  expect(await first.tab.trpc.sso.methods.query()).toEqual({
    provider: "Acme ID",
    isConnected: true,
    hasPassword: false,
  });
  const guess = browser(api.url).trpc.accounts.signIn.mutate({ email: bo.email, password: "x" });
  expect((await refusal(guess)).code).toBe("unauthorized");

  provider.people.set(bo.subject, { email: team.owner.email, email_verified: true });
  expect((await signOn(bo)).user).toEqual(first.user);
  provider.people.set(bo.subject, { email: address("left.example"), email_verified: true });
  expect(await signOn(bo)).toMatchObject(refused("domain"));
});

test("two first sign-ins at once make one account", async () => {
  const bo = person();
  const [first, second] = await Promise.all([signOn(bo), signOn(bo)]);
  expect([first.user.email, second.user]).toEqual([bo.email, first.user]);
});

test.each([false, "false", undefined])("an address verified %j opens nothing", async (verdict) => {
  const users = await api.db.user.count();
  for (const domains of [["example.com"], ["*"]]) {
    sso.domains = domains;
    for (const email of [team.owner.email, address()]) {
      const impostor = person({ email, email_verified: verdict });
      expect(await signOn(impostor)).toMatchObject(refused("unverified"));
    }
  }
  expect(await api.db.user.count()).toBe(users);
});

test.each(["notexample.com", "sub.example.com", "example.com.test"])(
  "%s is not example.com",
  async (domain) => {
    expect(await signOn(person({ email: address(domain) }))).toMatchObject(refused("domain"));
  },
);

test("an account that the server's administrator made is connected, to one subject only", async () => {
  const { email } = await team.add("admin");
  const { user, roles } = await signOn(person({ email: email.toUpperCase() }));
  expect([user.email, roles]).toEqual([email, { [team.slug]: "admin" }]);
  expect(await signOn(person({ email }))).toMatchObject(refused("taken"));
});

test("an account whose address was only claimed is connected only from its own session", async () => {
  const bo = person();
  const tab = browser(api.url);
  const { token } = await invite(admin, { role: "editor" });
  await tab.trpc.invitations.signUp.mutate({
    token,
    name: "B",
    email: bo.email,
    password: PASSWORD,
  });
  expect(await signOn(bo)).toMatchObject(refused("unconnected"));

  for (const [claims, problem] of [
    [{}, "mismatch"],
    [{ email: bo.email, email_verified: false }, "unverified"],
  ]) {
    expect(await signOn(person(claims), { tab })).toMatchObject({ problem });
  }
  expect(await signOn(bo, { tab })).toMatchObject({ problem: null });
  expect((await signOn(bo)).roles).toEqual({ [team.slug]: "editor" });
});

test("a removed member stays out until they are invited again", async () => {
  const [bo, cy] = [person(), person({ email: (await team.add("editor")).email })];
  await signOn(bo);
  for (const each of [bo, cy]) {
    const { id } = await api.db.person.findFirstOrThrow({ where: { email: each.email } });
    await admin.trpc.members.remove.mutate({ person: id });
    const { problem, roles } = await signOn(each);
    expect([problem, roles]).toEqual([null, {}]);
  }
  const { token: invitation } = await invite(admin, { role: "editor" });
  expect((await signOn(bo, { invitation })).roles).toEqual({ [team.slug]: "editor" });
});

test("an invitation gives its own role, by its link or by its address", async () => {
  const bo = person();
  await invite(admin, { role: "admin", email: bo.email });
  const { token: invitation } = await invite(otherAdmin, { role: "editor" });
  expect(await signOn(bo, { invitation })).toMatchObject({
    location: `/${other.slug}`,
    roles: { [team.slug]: "admin", [other.slug]: "editor" },
  });

  const { token } = await invite(admin, { role: "admin", email: address() });
  expect(await signOn(person(), { invitation: token })).toMatchObject({
    location: `/invite?sso=invitation#${token}`,
    user: undefined,
  });
});

test.each([undefined, "missing"])(
  "with the workspace %s a stranger gets no account",
  async (slug) => {
    sso.workspace = slug;
    const bo = person();
    expect(await signOn(bo)).toMatchObject(refused("uninvited"));
    expect(await api.db.user.count({ where: { email: bo.email } })).toBe(0);
  },
);

test.each([
  "https://other.invalid",
  "//other.invalid",
  "/\\other.invalid",
  `/${"x".repeat(5_000)}`,
])("next never leaves the site (%#)", async (next) => {
  expect(await signOn(person(), { next })).toMatchObject({ location: "/", problem: null });
});

test("an answer counts once, and only in the browser that asked", async () => {
  const [tab, stranger] = [browser(api.url), browser(api.url)];
  const answer = await visitProvider(tab, { subject: person().subject });
  expect(await comeBack(stranger, answer)).toMatchObject(refused("expired"));
  await stranger.trpc.sso.start.mutate({});
  expect(await comeBack(stranger, answer)).toMatchObject(refused("expired"));

  const copy = {
    ...browser(api.url),
    cookie: (
      (cookie) => () =>
        cookie
    )(tab.cookie()),
  };
  expect(await comeBack(tab, answer)).toMatchObject({ problem: null });
  expect(await comeBack(copy, answer)).toMatchObject(refused("failed"));
});

test("the nonce, the PKCE verifier and the ID token's signature are checked", async () => {
  for (const name of ["nonce", "code_challenge"]) {
    const tamper = (url: URL) => url.searchParams.set(name, "A".repeat(43));
    expect(await signOn(person(), { tamper })).toMatchObject(refused("failed"));
  }
  const { publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const keys = [{ ...publicKey.export({ format: "jwk" }), kid: "only" }];
  provider.faults.set("/jwks", (response) =>
    response.setHeader("content-type", "application/json").end(JSON.stringify({ keys })),
  );
  expect(await signOn(person())).toMatchObject(refused("failed"));
  expect(api.warnings.map(({ cause }) => cause)).toEqual(
    ["nonce", "invalid_grant", "signature"].map((word) => expect.stringContaining(word)),
  );
});

test("a refusal at the provider and a wrong client secret are told apart", async () => {
  const tab = browser(api.url);
  const denial = await visitProvider(tab, { deny: "1" }, { next: "/a" });
  expect((await comeBack(tab, denial)).location).toBe("/sign-in?sso=denied&next=%2Fa");
  sso.clientSecret = "wrong";
  expect(await signOn(person())).toMatchObject(refused("failed"));
  expect(api.warnings).toMatchObject([{ cause: expect.stringContaining("invalid_client") }]);
});

test("while the provider is down, passwords work, and it is used again once it is back", async () => {
  const tab = browser(api.url);
  const answer = await visitProvider(tab, { subject: person().subject });
  provider.faults.set("/.well-known/openid-configuration", (response) => response.destroy());
  expect(await comeBack(tab, answer)).toMatchObject(refused("unavailable"));
  expect((await refusal(tab.trpc.sso.start.mutate({}))).message).toContain("Acme ID cannot be");
  expect(api.warnings.filter(({ route }) => route === "/api/trpc/sso.start")).toHaveLength(1);
  await team.owner.signIn();

  provider.faults.clear();
  expect(await signOn(person())).toMatchObject({ problem: null });
});

test("a server with no provider has no single sign-on", async () => {
  await using plain = await startApi({ databaseUrl: api.database.url });
  const { trpc } = browser(plain.url);
  expect((await trpc.sso.methods.query()).provider).toBeNull();
  expect((await refusal(trpc.sso.start.mutate({}))).code).toBe("not_found");
  expect((await fetch(`${plain.url}/api/sso/callback`)).status).toBe(404);
});
