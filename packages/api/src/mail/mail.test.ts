import { documented } from "@taskloom/shared/testing/limits";
import { ok } from "@taskloom/kit";
import { afterAll, beforeEach, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, refusal } from "../../test/clients.ts";
import { jobsSettled } from "../../test/jobs.ts";
import { startMailbox } from "../../test/mailbox.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";
import { digest } from "../core/secrets.ts";
import { commit } from "../write/work.ts";

const mailbox = await startMailbox();
afterAll(() => mailbox[Symbol.asyncDispose]());
const mail = { smtpUrl: mailbox.smtpUrl, from: "Taskloom <tasks@example.com>" };
const publicUrl = new URL("https://tasks.example.com");
const api = await apiForFile({ jobs: true, settings: { mail, publicUrl } });
const team = await newTeam(api);
const ben = await team.add("editor", "Ben");

beforeEach(() => void (mailbox.mails.length = 0));

/** The mails that have gone out, once the jobs that wait for their time have been hurried. */
async function sent() {
  await jobsSettled(api);
  await api.db.$executeRaw`UPDATE pgboss.job SET start_after = now() WHERE state < 'active'`;
  await api.db.$executeRaw`NOTIFY taskloom_jobs`;
  await jobsSettled(api);
  return mailbox.mails.splice(0);
}

const tokenIn = ({ text }, path) => text.split(`${publicUrl.origin}${path}#`)[1].split("\n")[0];

test("what people wrote stays text in the subject and both bodies", async () => {
  const title = '<img src=x> & "崩溃"\r\nBcc: eve@example.com =?utf-8?q?hi?=';
  const { key } = await team.task({ title, assignee: ben.email });
  const [letter, ...others] = await sent();
  const line = title.replace("\r\n", " ");

  expect(others).toEqual([]);
  expect(letter.recipients).toEqual([ben.email]);
  expect(letter.from).toEqual({ name: "Taskloom", address: "tasks@example.com" });
  expect(letter.subject.replace("\u2060", "")).toBe(`${key} ${line}`);
  expect(letter.text).toContain(
    `${key} ${line}\nowner assigned it to you\nhttps://tasks.example.com/${team.slug}/tasks/${key}`,
  );
  expect(letter.html).toContain("&lt;img src=x&gt; &amp; &quot;崩溃&quot;");
  expect(letter.html).not.toContain("<img");
});

test("markup in a name, a workspace or a comment stays text in every kind of mail", async () => {
  const markup = (kind) => `"></title></a><img ${kind}>`;
  const { owner, add, task } = await newTeam(api);
  const { trpc } = await owner.signIn();
  const { email } = await add("editor");
  await trpc.accounts.updateProfile.mutate({ name: markup("person") });
  await trpc.workspaces.update.mutate({ name: markup("workspace") });
  await task({ title: markup("title"), assignee: email });
  await trpc.comments.add.mutate({ task: "ENG-1", body: markup("comment") });
  await trpc.invitations.create.mutate({ role: "viewer", email: "guest@example.com" });
  const letters = await sent();

  const kinds = {
    [email]: ["person", "workspace", "title", "comment"],
    "guest@example.com": ["person", "workspace"],
  };
  expect(letters).toHaveLength(2);
  for (const { recipients, text, html } of letters) {
    expect(html).not.toContain("<img");
    for (const kind of kinds[recipients[0]]) {
      expect(text).toContain(markup(kind));
      expect(html).toContain(`&quot;&gt;&lt;/title&gt;&lt;/a&gt;&lt;img ${kind}&gt;`);
    }
  }
});

test("a bulk edit of 1,000 tasks is one mail", async () => {
  const first = await team.task();
  const { workspaceId } = await api.db.task.findFirst({ where: { id: first.id } });
  const rows = await api.db.$queryRaw`
    INSERT INTO task SELECT (jsonb_populate_record(t, jsonb_build_object(
      'id', gen_random_uuid(), 'number', 1000 + n))).*
    FROM task t, generate_series(1, 1000) n WHERE id = ${first.id}::uuid RETURNING id`;
  await commit(api, { source: "api" }, async ({ enter }) => {
    const { record } = enter(workspaceId, null);
    const change = { before: { assignee: null }, after: { assignee: ben.email } };
    for (const { id } of rows)
      record({ type: "task.updated", data: { task: { ...first, id, creator: null }, ...change } });
    return ok();
  });
  const letters = await sent();
  expect(letters.map(({ subject }) => subject)).toEqual([`1,000 notifications in ${team.slug}`]);
  expect(letters[0].text.match(/assigned it to you/g)).toHaveLength(20);
});

test("mail follows its reader's settings and language, and leaves out what they have read", async () => {
  const { key } = await team.task({ assignee: ben.email });
  await jobsSettled(api);
  await ben.rest("POST", "/inbox/mark-all-read");
  await team.owner.rest("PATCH", `/tasks/${key}`, { priority: "low" });
  expect(await sent()).toEqual([]);

  await ben.rest("PATCH", "/inbox/settings", { mail: ["changed"], language: "zh" });
  await team.owner.rest("POST", `/tasks/${key}/comments`, { body: "Not by mail" });
  await team.owner.rest("PATCH", `/tasks/${key}`, { status: "done" });
  const [letter] = await sent();
  expect(letter.text).toContain("owner 修改了状态和优先级");
  expect(letter.text).not.toContain("Not by mail");
  expect(letter.html).toContain('lang="zh"');
});

test("an invitation is mailed, again if the server refuses, and its link works once", async () => {
  const { trpc } = await team.owner.signIn();
  mailbox.refusals = 1;
  await trpc.invitations.create.mutate({ role: "viewer" });
  const shown = await trpc.invitations.create.mutate({ role: "viewer", email: "dev@example.com" });
  const [letter, ...others] = await sent();
  expect(api.errors.splice(0)).toHaveLength(1);
  expect([letter.subject, others]).toEqual([`owner invited you to ${team.slug}`, []]);

  const account = { name: "Dev", email: "dev@example.com", password: PASSWORD };
  const signUp = (token) => browser(api.url).trpc.invitations.signUp.mutate({ ...account, token });
  expect((await signUp(tokenIn(letter, "/invite"))).slug).toBe(team.slug);
  expect((await refusal(signUp(shown.token))).code).toBe("not_found");
});

test("a reset link sets the password once, and signs everyone else out", async () => {
  const { email, signIn } = await team.add("viewer");
  const before = await signIn();
  const { accounts } = browser(api.url, "", { "accept-language": "zh" }).trpc;
  await accounts.requestReset.mutate({ email });
  await accounts.requestReset.mutate({ email });
  const letters = await sent();
  expect(letters[0].subject).toBe("重置你的 Taskloom 密码");
  const [token, older] = letters.map((letter) => tokenIn(letter, "/reset-password"));
  expect(JSON.stringify(await api.db.passwordReset.findMany())).not.toContain(token);

  const password = "a brand new password";
  const finish = (token) => accounts.finishReset.mutate({ token, password });
  expect((await refusal(accounts.finishReset.mutate({ token, password: "x" }))).code).toBe(
    "invalid",
  );
  const race = await Promise.allSettled([finish(token), finish(token)]);
  expect(race.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await refusal(finish(older))).code).toBe("not_found");
  expect((await accounts.visitor.query()).state).toBe("signed_in");
  expect((await before.trpc.accounts.visitor.query()).state).toBe("signed_out");
  expect((await refusal(signIn())).code).toBe("unauthorized");
});

test("asking for a reset tells nothing about the account, is limited, and its link expires", async () => {
  const { accounts } = browser(api.url).trpc;
  for (const email of [ben.email, "nobody@example.com"]) {
    const ask = () => accounts.requestReset.mutate({ email });
    for (let count = 0; count < 3; count++) expect(await ask()).toBeUndefined();
    expect((await refusal(ask())).code).toBe("rate_limited");
  }
  const letters = await sent();
  expect(letters.flatMap(({ recipients }) => recipients)).toEqual(Array(3).fill(ben.email));

  const age = (token, minutes) => api.db.$executeRaw`
    UPDATE password_reset SET expires_at = expires_at - make_interval(mins => ${minutes})
    WHERE hash = ${digest(token)}`;
  const [late, timely] = letters.map((letter) => tokenIn(letter, "/reset-password"));
  const finish = (token) => accounts.finishReset.mutate({ token, password: PASSWORD });
  const max = documented("Link to reset a password");
  await Promise.all([age(late, max), age(timely, max - 1)]);
  expect((await refusal(finish(late))).code).toBe("not_found");
  await finish(timely);
});

test("with no SMTP server, a reset says whom to ask", async () => {
  await using plain = await startApi({ databaseUrl: api.database.url });
  const asked = browser(plain.url).trpc.accounts.requestReset.mutate({ email: ben.email });
  expect((await refusal(asked)).message).toContain("Ask whoever runs it");
});
