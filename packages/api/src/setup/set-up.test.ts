import { expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, refusal } from "../../test/clients.ts";
import { PASSWORD } from "../../test/team.ts";
import { sampleTasks } from "./sample-tasks.ts";
import { issueSetupToken } from "./setup-token.ts";

const owner = {
  name: "Ana",
  email: "ana@example.com",
  password: PASSWORD,
  workspaceName: "Ácme Inc.",
};

test("the set-up link makes the owner and a sample project, once", async () => {
  await using api = await startApi();
  const { trpc } = browser(api.url, "acme-inc");
  const token = await issueSetupToken(api.db);
  const input = { ...owner, token, sampleProject: true };
  expect(await trpc.accounts.visitor.query()).toEqual({ state: "awaiting_setup" });
  expect((await refusal(trpc.accounts.setUp.mutate({ ...input, token: "guess" }))).code).toBe(
    "not_found",
  );

  expect(await trpc.accounts.setUp.mutate(input)).toMatchObject({
    workspace: { slug: "acme-inc" },
    project: "WEB",
  });
  expect((await trpc.workspaces.current.query()).role).toBe("owner");
  const { items } = await trpc.tasks.list.query({ sort: "manual" });
  expect(items.map(({ title }) => title)).toEqual(sampleTasks().map(({ title }) => title));

  expect(
    (await refusal(trpc.accounts.setUp.mutate({ ...input, email: "b@example.com" }))).code,
  ).toBe("conflict");
  expect(await issueSetupToken(api.db)).toBeNull();
});

test("the sample project is made in the language of the request", async () => {
  await using api = await startApi();
  const { trpc } = browser(api.url, "acme-inc", { "accept-language": "zh-CN" });
  const token = await issueSetupToken(api.db);
  await trpc.accounts.setUp.mutate({ ...owner, token, sampleProject: true });

  const [project] = (await trpc.workspaces.current.query()).projects;
  expect(project.name).toBe("官网上线");
  expect(project.statuses[1]).toMatchObject({ key: "todo", name: "待办" });
  const { items } = await trpc.tasks.list.query({ sort: "manual" });
  expect(items[0]).toMatchObject({ title: "从这里开始：打开这个任务", labels: ["指南"] });
});

test("two links used at once make one owner", async () => {
  await using api = await startApi();
  const tokens = [await issueSetupToken(api.db), await issueSetupToken(api.db)];
  await Promise.allSettled(
    tokens.map((token, n) =>
      browser(api.url).trpc.accounts.setUp.mutate({
        ...owner,
        token,
        email: `${n}@example.com`,
        workspaceName: `W${n}`,
        sampleProject: false,
      }),
    ),
  );
  expect([
    await api.db.user.count(),
    await api.db.workspace.count(),
    await api.db.project.count(),
  ]).toEqual([1, 1, 0]);
});
