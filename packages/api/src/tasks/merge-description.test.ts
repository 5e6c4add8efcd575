import { LIMITS } from "@taskloom/shared";
import { expect, test } from "vitest";
import { refusal, browser } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const { owner, add, task, events, slug } = await newTeam(api);

test("edits made at once to one description and its labels all survive", async () => {
  const baseDescription = "one two three four";
  const { key } = await task({ description: baseDescription });
  const answers = await Promise.all(
    baseDescription.split(" ").map((word) =>
      owner.rest("PATCH", `/tasks/${key}`, {
        baseDescription,
        description: baseDescription.replace(word, word.toUpperCase()),
        addLabels: [word],
      }),
    ),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  const merged = { description: "ONE TWO THREE FOUR", labels: ["four", "one", "three", "two"] };
  expect((await owner.rest("GET", `/tasks/${key}`)).body).toMatchObject(merged);
  expect((await events("task.updated")).at(-1).data.after).toEqual(merged);
});

test("an overlap changes nothing, and without a base the later write wins", async () => {
  const { key } = await task({ description: "On Friday" });
  const patch = { description: "On Tuesday", priority: "high" };
  const refused = await owner.rest("PATCH", `/tasks/${key}`, {
    ...patch,
    baseDescription: "On Monday",
  });
  expect(refused).toMatchObject({
    status: 409,
    body: { code: "conflict", issues: [{ path: ["description"] }] },
  });
  expect((await owner.rest("GET", `/tasks/${key}`)).body).toMatchObject({ version: 1 });
  expect((await owner.rest("PATCH", `/tasks/${key}`, patch)).body).toMatchObject(patch);
});

test("a base needs a description, and a merge may reach the limit but not pass it", async () => {
  const rest = `a\n${"😀".repeat(LIMITS.body - 5)}\nb`;
  const { key } = await task({ description: `${rest}!` });
  const send = (body) => owner.rest("PATCH", `/tasks/${key}`, body);
  expect((await send({ baseDescription: "" })).body).toMatchObject({
    code: "invalid",
    issues: [{ path: ["baseDescription"] }],
  });
  expect((await send({ baseDescription: rest, description: `!${rest}` })).body).toMatchObject({
    code: "conflict",
    message: expect.stringContaining("too long"),
  });
  expect((await send({ baseDescription: rest, description: `A${rest.slice(1)}` })).status).toBe(
    200,
  );
});

test("an edit that names its author is not taken from anyone else", async () => {
  const { key } = await task();
  const [colleague, stranger] = [await add("editor"), (await newTeam(api)).owner];
  async function sendAs(person) {
    const cookie = (await person.signIn()).cookie();
    const { trpc } = browser(api.url, slug, { cookie, "x-taskloom-member": owner.id });
    return trpc.tasks.update.mutate({ task: key, title: "Mine" });
  }
  expect(await refusal(sendAs(colleague))).toMatchObject({ code: "unauthorized" });
  expect(await refusal(sendAs(stranger))).toMatchObject({ code: "unauthorized" });
  expect(await sendAs(owner)).toMatchObject({ title: "Mine", version: 2 });
});
