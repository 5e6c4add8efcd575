import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { browser } from "../packages/api/test/clients.ts";
import { startEmbedded } from "../packages/db/src/index.ts";
import { startDatabaseRelay } from "../packages/db/test/relay.ts";
import { holdPort, rest, taskloom, tempFolder } from "./support/taskloom.ts";

const PROXYS_ID = "0123456789abcdef0123456789abcdef";

test("logs and metrics tell of every request and of an outage, and hold no secret", async () => {
  const postgres = await startEmbedded({ dataDir: await tempFolder() });
  onTestFinished(() => postgres.value[Symbol.asyncDispose]());
  using relay = await startDatabaseRelay(postgres.value.url);
  const { server: holder, port } = await holdPort();
  await once(holder.close(), "close");
  const env = {
    DATABASE_URL: relay.url,
    TASKLOOM_LOG_LEVEL: "debug",
    TASKLOOM_METRICS_PORT: String(port),
  };
  const server = await taskloom.serve([], { env });
  const { url } = server;
  const metrics = async () => (await fetch(`http://127.0.0.1:${port}/metrics`)).text();

  const account = { email: "ana@example.com", password: "a long enough password" };
  const [, setup] = /setup#(\S+)/.exec(server.output.stdout);
  const { trpc, cookie } = browser(url, "acme");
  await trpc.accounts.setUp.mutate({
    ...account,
    token: setup,
    name: "Ana",
    workspaceName: "Acme",
    sampleProject: false,
  });
  const { token } = await trpc.tokens.create.mutate({ name: "Script", readOnly: false });
  await rest(url, token, "/projects", { key: "LOG", name: "Logs" });
  const { path: feed } = await trpc.calendar.createFeed.mutate({});
  const form = await trpc.forms.create.mutate({ project: "LOG", name: "Bugs", fields: [] });
  const invitation = await trpc.invitations.create.mutate({ role: "viewer" });
  const reset = "a-link-that-was-mailed-to-someone";
  const session = /=([^.]+)/.exec(cookie())[1];
  const secrets = [setup, token, feed.split("/")[4], form.token, invitation.token, reset, session];
  secrets.push(account.password, new URL(relay.url).password);

  const useSecrets = () =>
    Promise.allSettled([
      ...[feed, `${feed}/more`, `/forms/${form.token}`, `/invite?${invitation.token}`].map(
        async (path) => (await fetch(url + path)).text(),
      ),
      fetch(`${url}/api/trpc/${token}`),
      rest(url, token, "/tasks"),
      trpc.forms.show.query({ token: form.token }),
      trpc.invitations.preview.mutate({ token: invitation.token }),
      trpc.accounts.finishReset.mutate({ token: reset, password: account.password }),
      trpc.accounts.signIn.mutate(account),
    ]);
  await useSecrets();
  const stream = await fetch(`${url}/api/v1/events/stream`, {
    headers: { authorization: `Bearer ${token}` },
  });
  await vi.waitFor(async () => {
    const lines = (await metrics()).split("\n");
    for (const line of ["open_streams 1", "database_up 1", "due_jobs 0", "unread_events 0"])
      expect(lines).toContain(`taskloom_${line}`);
  }, 60_000);
  await stream.body.cancel();
  expect(await (await fetch(`${url}/metrics`)).text()).not.toContain("taskloom_database_up");

  relay.cut();
  await useSecrets();
  const failed = await fetch(url + feed, { headers: { "x-request-id": PROXYS_ID } });
  const requestId = failed.headers.get("x-request-id");
  expect(requestId).not.toBe(PROXYS_ID);
  const route = "/api/v1/calendar/{secret}/tasks.ics";
  const scraped = await metrics();
  expect(scraped).toContain("\ntaskloom_database_up 0\n");
  expect(scraped).toContain(`_seconds_count{method="GET",route="${route}",status="200"} 1\n`);
  expect(scraped).toContain(`_seconds_count{method="GET",route="${route}",status="503"} 2\n`);
  expect(scraped).toMatch(/^process_resident_memory_bytes \d+$/m);

  const { status, stderr } = await server.stop();
  const log = stderr
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(log.filter((line) => line.requestId === requestId)).toMatchObject([
    { level: 40, route, err: { message: expect.any(String) } },
    { level: 30, route, method: "GET", status: 503, durationMs: expect.any(Number) },
  ]);
  expect(log.filter(({ level }) => level > 40)).toEqual([]);
  expect(secrets.filter((secret) => (stderr + scraped).includes(secret))).toEqual([]);
  expect(status).toBe(0);
});
