import { mentionOf } from "@taskloom/shared";
import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const keyed = (key) => ({ "idempotency-key": key });

async function commented(body = "First draft") {
  const team = await newTeam(api);
  await team.task();
  const author = await team.add("editor");
  const added = await author.rest("POST", "/tasks/ENG-1/comments", { body }, keyed("add"));
  const found = async (q) => (await author.trpc.tasks.search.query({ q })).items;
  const path = `/tasks/ENG-1/comments/${added.body.id}`;
  return { team, author, comment: added.body, path, found };
}

test("an edit is stored, recorded and searched, and the same text again is no edit", async () => {
  const { team, author, comment, path, found } = await commented();
  expect(comment.editedAt).toBeNull();
  const { body: edited } = await author.rest("PATCH", path, { body: "Second thoughts" });
  expect(edited).toEqual({ ...comment, body: "Second thoughts", editedAt: expect.any(String) });
  expect((await author.rest("PATCH", path, { body: "Second thoughts" })).body).toEqual(edited);

  expect((await author.rest("GET", "/tasks/ENG-1/comments")).body.items).toEqual([edited]);
  expect(await team.events("comment.updated")).toMatchObject([
    { data: { task: { key: "ENG-1" }, comment: edited, before: { body: "First draft" } } },
  ]);
  expect([(await found("draft")).length, (await found("thoughts")).length]).toEqual([0, 1]);
  expect((await author.rest("PATCH", path, { body: " " })).status).toBe(400);
});

test("only the author edits, an admin also deletes, and only under its own task", async () => {
  const { team, author, path } = await commented();
  const [editor, admin] = [await team.add("editor"), await team.add("admin")];
  await team.task();
  const status = async (who, method, at = path) =>
    (await who.rest(method, at, method === "PATCH" ? { body: "Mine" } : undefined)).status;

  expect(await status(editor, "PATCH")).toBe(403);
  expect(await status(team.owner, "PATCH")).toBe(403);
  expect(await status(editor, "DELETE")).toBe(403);
  expect(await status(author, "DELETE", path.replace("ENG-1", "ENG-2"))).toBe(404);
  expect(await status(admin, "DELETE")).toBe(200);
  expect(await status(author, "PATCH")).toBe(404);
});

test.each(["the comment", "its task"])("deleting %s leaves none of its texts", async (what) => {
  const { team, author, path, found } = await commented("secret one");
  await team.task();
  await author.rest("POST", "/tasks/ENG-2/comments", { body: "Kept" });
  await author.rest("PATCH", path, { body: "secret two" }, keyed("edit"));
  await author.rest("PATCH", path, { body: "secret two" }, keyed("same"));
  if (what === "the comment") {
    const { body } = await author.rest("DELETE", path, undefined, keyed("delete"));
    expect((await author.rest("DELETE", path, undefined, keyed("delete"))).body).toEqual(body);
    expect(await team.events("comment.deleted")).toMatchObject([{ data: { comment: body } }]);
  } else {
    await author.rest("DELETE", "/tasks/ENG-1");
    await team.owner.trpc.trash.empty.mutate();
  }

  const left = JSON.stringify([await team.events(), await api.db.command.findMany()]);
  expect(left).not.toContain("secret");
  expect(left).toContain("Kept");
  expect(await found("secret")).toEqual([]);
});

test("search reads a mention as the name", async () => {
  const { found } = await commented(`Ask ${mentionOf({ id: crypto.randomUUID(), name: "Zoë" })}`);
  const [{ snippet }] = await found("zoe");
  expect(snippet.map(({ text }) => text).join("")).toBe("Ask @Zoë");
  expect(await found("mention")).toEqual([]);
});
