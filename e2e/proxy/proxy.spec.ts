import { expect, type Page } from "@playwright/test";
import { Attachment, NewCalendarFeed, WorkspaceOverview } from "@taskloom/shared";
import { answered, test as base, UNANSWERED } from "../support/fixtures.ts";
import {
  button,
  cards,
  comment,
  connection,
  createTask,
  field,
  link,
  panel,
  rename,
} from "../support/screen.ts";
import { PASSWORD, restClient, type Member } from "../support/workspace.ts";
import { startCluster } from "./cluster.ts";

const test = base.extend<object, { cluster: Awaited<ReturnType<typeof startCluster>> }>({
  cluster: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      await using cluster = await startCluster();
      await use(cluster);
    },
    { scope: "worker", timeout: 120_000 },
  ],
  server: [({ cluster }, use) => use(cluster.asOne), { scope: "worker" }],
  baseURL: ({ cluster }, use) => use(cluster.origin),
});

async function signInAt(page: Page, path: string, { email }: Member) {
  await page.goto(path);
  await field(page, "Email").fill(email);
  await field(page, "Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page.getByRole("region", { name: "Board" })).toBeVisible();
}

test("on a plain-HTTP name, two people work together until one is removed", async ({
  page: ana,
  openBrowser,
  workspace,
  server,
  errors,
}) => {
  errors.allow(answered(401));
  errors.allow(answered(404));
  await workspace.addTask("First");
  const [ben, member] = [await openBrowser(), await workspace.addMember("Ben", "editor")];
  await signInAt(ana, workspace.boardPath, workspace.owner);
  await signInAt(ben, workspace.boardPath, member);
  expect(await ana.evaluate(() => [isSecureContext, "locks" in navigator])).toEqual([false, false]);

  await createTask(ana, "Draft");
  await link(ben, "Draft").click();
  await rename(ben, "Final");
  await comment(ben, "Renamed it");
  await link(ana, "Final").click();
  await expect(panel(ana).getByRole("article")).toContainText(["Renamed it"]);
  await ana.reload();
  await expect(cards(ana, "Todo")).toHaveText(["Final", "First"]);

  // Whichever server made the notifications, the one that she streams from tells her.
  await comment(ben, "And again");
  await expect(ana.getByRole("link", { name: /^Inbox/ })).toContainText("3");

  const { id } = await server.withDatabase((db) =>
    db.person.findFirstOrThrow({ where: { email: member.email } }),
  );
  const status = await ana.evaluate(
    async ([slug = "", person]) => {
      const headers = { "content-type": "application/json", "x-taskloom-workspace": slug };
      const body = JSON.stringify({ person });
      return (await fetch("/api/trpc/members.remove", { method: "POST", headers, body })).status;
    },
    [workspace.slug, id],
  );
  expect(status).toBe(200);
  await expect(ben.getByRole("region", { name: "Board" })).toBeHidden();
});

test("stopping or killing the server that a browser streams from loses it no event", async ({
  page,
  cluster,
  workspace,
  errors,
}) => {
  errors.allow(UNANSWERED);
  errors.allow(answered(401));
  errors.allow(answered(502));
  await page.addInitScript(() => {
    const heard: number[] = [];
    Object.assign(globalThis, {
      heard,
      EventSource: class extends EventSource {
        constructor(...args: ConstructorParameters<typeof EventSource>) {
          super(...args);
          this.addEventListener("message", ({ data, lastEventId }: MessageEvent<string>) => {
            if (data.startsWith('{"kind":"event"')) heard.push(Number(lastEventId));
          });
        }
      },
    });
  });
  await workspace.addTask("Counter 0");
  await signInAt(page, workspace.boardPath, workspace.owner);
  const [one, two] = cluster.servers;
  const streams = () => Promise.all([one.openStreams(), two.openStreams()]);

  let count = 0;
  for (const signal of ["SIGTERM", "SIGKILL"] as const) {
    await expect.poll(async () => (await streams()).toSorted((a, b) => a - b)).toEqual([0, 1]);
    const [leaving, staying] = (await one.openStreams()) === 1 ? [one, two] : [two, one];
    const direct = restClient(staying, workspace.owner.token);
    const write = async () => {
      const title = `Counter ${++count}`;
      expect((await direct("PATCH", "/tasks/ENG-1", { title })).status).toBe(200);
    };

    await write();
    await expect(cards(page, "Todo")).toContainText([`Counter ${count}`]);
    const stopped = leaving.stop(signal);
    do await write();
    while ((await staying.openStreams()) === 0);
    await stopped;

    await createTask(page, `After ${signal}`);
    await expect(link(page, `Counter ${count}`)).toBeVisible();
    await expect(connection(page)).toHaveText("");
    await leaving.start();
  }

  const titles = ["After SIGKILL", "After SIGTERM", `Counter ${count}`];
  await expect(cards(page, "Todo")).toHaveText(titles);
  const heard = () => page.evaluate<number[]>("[...new Set(heard)]");
  const { seq } = WorkspaceOverview.parse(await workspace.api("GET", "/workspace"));
  const events = count + 2;
  await expect
    .poll(heard)
    .toEqual(Array.from({ length: events }, (_, index) => seq - events + index + 1));
});

test("large files pass, a feed's secret is not logged, and a visitor cannot choose their address", async ({
  cluster: { nginx, origin, servers },
  server,
  workspace,
}) => {
  const { key } = await workspace.addTask("Due", { due: "2090-01-01" });
  const headers = { authorization: `Bearer ${workspace.owner.token}` };
  const body = Buffer.alloc(5_000_000, "taskloom");
  const upload = `${nginx.url}/api/v1/tasks/${key}/attachments?name=large.bin`;
  const { id } = Attachment.parse(
    await (await fetch(upload, { method: "POST", headers, body })).json(),
  );
  for (const { url } of [nginx, ...servers]) {
    const file = await fetch(`${url}/api/v1/attachments/${id}/content`, { headers });
    expect(body.equals(await file.bytes())).toBe(true);
  }

  const { path } = NewCalendarFeed.parse(
    await workspace.api("POST", "/calendar/feeds", { project: "ENG" }),
  );
  const feed = await fetch(`${nginx.url}${path}`);
  expect(await feed.text()).toContain(origin);
  expect(feed.headers.get("x-request-id")).toMatch(/^[\da-f]{32}$/);

  const signIn = await fetch(`${nginx.url}/api/trpc/accounts.signIn`, {
    method: "POST",
    headers: { "content-type": "application/json", "x-forwarded-for": "made-up" },
    body: JSON.stringify({ email: "nobody@example.com", password: "not the password" }),
  });
  expect(signIn.status).toBe(401);
  const counted = (await server.withDatabase((db) => db.attempt.findMany()))
    .map((row) => row.key)
    .join();
  expect([counted.includes("127.0.0.1"), counted.includes("made-up")]).toEqual([true, false]);

  await expect.poll(nginx.accessLog).toContain('accounts.signIn HTTP/1.1" 401');
  expect(await nginx.accessLog()).not.toContain("tasks.ics");
});
