import { expect, test } from "vitest";
import { browser, refusal, restClient } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

test("a token is shown once, stored hashed, and stops working when revoked", async () => {
  const team = await newTeam(api);
  const { trpc } = await team.owner.signIn();
  const create = () => trpc.tokens.create.mutate({ name: "CI" }, { context: { key: "k" } });
  const made = await create();
  expect(await create()).toEqual({ ...made, token: null });
  const stored = [
    await api.db.apiToken.findMany(),
    await api.db.command.findMany(),
    await team.events(),
  ];
  expect(JSON.stringify([stored, await trpc.tokens.list.query()])).not.toContain(made.token);

  const rest = restClient(api.url, made.token);
  expect((await rest("GET", "/tasks")).status).toBe(200);
  expect((await trpc.tokens.list.query())[0].lastUsedAt).not.toBeNull();
  await trpc.tokens.revoke.mutate({ token: made.id });
  expect((await rest("GET", "/tasks")).status).toBe(401);
});

test("a write with a cookie is refused from another origin", async () => {
  const team = await newTeam(api);
  const { cookie } = await team.owner.signIn();
  const create = (headers) =>
    browser(api.url, team.slug, { cookie: cookie(), ...headers }).trpc.tasks.create.mutate({
      project: "ENG",
      title: "A",
    });

  for (const headers of [
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site" },
  ]) {
    expect((await refusal(create(headers))).code).toBe("forbidden");
  }
  expect((await create({ origin: api.url })).key).toBe("ENG-1");
  expect((await create({ "sec-fetch-site": "same-origin" })).key).toBe("ENG-2");
});
