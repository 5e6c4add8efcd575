import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { browser, refusal } from "../../test/clients.ts";
import { expectAtMost, expectRefused, limit, several } from "../../test/limits.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";

const api = await apiForFile();
const { owner, task, add } = await newTeam(api);
const { trpc } = owner;
const project = "ENG";
await task();

/** Each is one character, but two UTF-16 units and four bytes. */
const text = (length) => "😀".repeat(length);
const url = (length) => "https://example.com/".padEnd(length, "x");
let fields = 0;
const field = (values) =>
  trpc.fields.create.mutate({
    project,
    key: `f${++fields}`,
    name: `F${fields}`,
    type: "text",
    ...values,
  });

limit("Title", async (max) => {
  const { id } = await expectAtMost(max, (size) => task({ title: text(size) }));
  expect((await trpc.tasks.get.query({ task: id })).title).toBe(text(max));
});

limit("Description or comment", async (max) => {
  const { id } = await expectAtMost(max, (size) => task({ description: text(size) }));
  await expectAtMost(max, (size) => trpc.comments.add.mutate({ task: id, body: text(size) }));
  expect((await trpc.tasks.get.query({ task: id })).description).toBe(text(max));
  expect((await trpc.comments.list.query({ task: id })).items[0].body).toBe(text(max));
});

limit("Name of a project, status, label, field, option, cycle, view or form", async (max) => {
  for (const make of [
    (name) => trpc.projects.create.mutate({ key: "NEW", name }),
    (name) => trpc.statuses.create.mutate({ project, name, category: "started" }),
    (name) => trpc.labels.create.mutate({ name }),
    (name) => field({ name }),
    (name) => field({ type: "select", options: [{ value: name, label: name }] }),
    (name) => trpc.cycles.create.mutate({ project, name }),
    (name) => trpc.views.create.mutate({ name }),
    (name) => trpc.forms.create.mutate({ project, name }),
  ]) {
    await expectAtMost(max, (size) => make(text(size)));
  }
});

limit("Name of a file", async (max) => {
  expect((await owner.upload("ENG-1", text(max))).body.name).toBe(text(max));
  expect((await owner.upload("ENG-1", text(max + 1))).body.message).toContain(String(max));
});

limit("Key of a field", (max) => expectAtMost(max, (size) => field({ key: "k".repeat(size) })));

limit("Help text of a field", (max) => expectAtMost(max, (size) => field({ help: text(size) })));

limit("Pattern of a field", (max) => expectAtMost(max, (size) => field({ pattern: text(size) })));

limit("Instructions that a pattern compiles to", (max) =>
  // Every program has one to fail and one to match.
  expectAtMost(max, (size) => field({ pattern: `a{${size - 2}}` })),
);

limit("Value of a `text` field", async (max) => {
  await field({ key: "notes" });
  await expectAtMost(max, (size) => task({ fields: { notes: text(size) } }));
});

limit("Value of a `url` field", async (max) => {
  await field({ key: "site", type: "url" });
  await expectAtMost(max, (size) => task({ fields: { site: url(size) } }));
});

limit("Options of a field", (max) =>
  expectAtMost(max, (size) =>
    field({ type: "select", options: several(size, (n) => ({ value: `v${n}` })) }),
  ),
);

limit("Introduction of a form", (max) =>
  expectAtMost(max, (size) =>
    trpc.forms.create.mutate({ project, name: "Ask", intro: text(size) }),
  ),
);

limit("URL of a webhook", (max) =>
  expectAtMost(max, (size) =>
    trpc.webhooks.create.mutate({ url: "http://127.0.0.1/".padEnd(size, "x"), events: ["*"] }),
  ),
);

limit("Idempotency key", (max) =>
  expectAtMost(max, (size) =>
    trpc.tasks.create.mutate({ project, title: "Once" }, { context: { key: "k".repeat(size) } }),
  ),
);

limit("Password, at least", async (min) => {
  const { accounts } = (await (await add("viewer")).signIn()).trpc;
  const change = (size) =>
    accounts.changePassword.mutate({ currentPassword: PASSWORD, newPassword: text(size) });
  await expectRefused(change(min - 1), min);
  await change(min);
});

limit("Password, at most", async (max) => {
  const member = await add("viewer");
  const { accounts } = (await member.signIn()).trpc;
  await expectAtMost(max, (size) =>
    accounts.changePassword.mutate({ currentPassword: PASSWORD, newPassword: text(size) }),
  );
  await browser(api.url).trpc.accounts.signIn.mutate({ email: member.email, password: text(max) });
});

limit("Labels on a task", async (max) => {
  const { id } = await expectAtMost(max, (size) => task({ labels: several(size, String) }));
  await expectRefused(trpc.tasks.update.mutate({ task: id, addLabels: ["more"] }), max);
});

limit("Points in an estimate", (max) => expectAtMost(max, (estimate) => task({ estimate })));

limit("Interval of a repeating task", (max) =>
  expectAtMost(max, (interval) => task({ recurrence: { frequency: "daily", interval } })),
);

const day = (year, days) => new Date(Date.UTC(year, 0, days)).toISOString().slice(0, 10);

limit("Days in a cycle", (max) =>
  expectAtMost(max, (days) =>
    trpc.cycles.create.mutate({ project, startsOn: day(2090, 1), endsOn: day(2090, days) }),
  ),
);

limit("Periods in a chart", (max) =>
  expectAtMost(max, (days) =>
    trpc.insights.trends.query({ from: day(2020, 1), to: day(2020, days), interval: "day" }),
  ),
);

limit("Invitation, at most", async (max) => {
  const { invitations } = (await owner.signIn()).trpc;
  await expectAtMost(max, (days) => invitations.create.mutate({ role: "viewer", days }));
});

limit("Filter", async (max) => {
  for (const letter of ["x", "字", "😀"]) {
    await expectAtMost(max, (size) => trpc.tasks.list.query({ q: letter.repeat(size) }));
  }
});

limit("Levels of parentheses in a filter", (max) =>
  expectAtMost(max, (depth) =>
    trpc.tasks.list.query({ q: `${"(".repeat(depth)}a${")".repeat(depth)}` }),
  ),
);

limit(
  "Custom values that a filter tests, each once for every project with the field",
  async (max) => {
    await field({ key: "size", type: "number" });
    const testing = (count) => `fields.size:${Array(count).fill(1).join()}`;
    await expectAtMost(max, (count) =>
      trpc.tasks.list.query({ q: testing(count - 3_200), within: Array(4).fill(testing(800)) }),
    );
  },
);

limit("Items in a page", (max) =>
  expectAtMost(max, (size) => trpc.tasks.list.query({ limit: size })),
);

limit("Hits of a search", (max) =>
  expectAtMost(max, (size) => trpc.tasks.search.query({ q: "task", limit: size })),
);

limit("Notifications marked at once", (max) =>
  expectAtMost(max, (size) =>
    trpc.inbox.mark.mutate({ notifications: several(size, () => randomUUID()), read: true }),
  ),
);

limit("Patch of a bulk edit, times its tasks", async (max) => {
  await field({ key: "a" });
  await field({ key: "b" });
  await field({ key: "c" });
  const tasks = Array(512).fill("ENG-1");
  const send = (bytes) => {
    const fields = { a: text(4_000), b: text(4_000), c: "" };
    fields.c = "x".repeat(bytes - Buffer.byteLength(JSON.stringify({ fields })));
    return trpc.tasks.updateMany.mutate({ tasks, patch: { fields } });
  };
  expect((await refusal(send(max / tasks.length + 1))).code).toBe("too_large");
  await send(max / tasks.length);
});
