import { expect } from "vitest";
import { importFile } from "../../test/import-file.ts";
import { copyRow, copyTask, limit } from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const project = "ENG";
const due = "2090-03-12";

/** `read` gives `max` things when there are that many, and no more once `addOne` has run. */
async function expectCut(max, read, addOne) {
  expect(await read()).toHaveLength(max);
  await addOne();
  expect(await read()).toHaveLength(max);
}

/** Asks for groups by a field in which `max` tasks differ, and again when one more does. */
async function expectGroupsCut(max, read) {
  const { owner, task } = await newTeam(api);
  await owner.trpc.fields.create.mutate({ project, key: "size", name: "Size", type: "number" });
  const { id } = await task({ fields: { size: 0 } });
  await copyTask(api, id, max - 1);
  await api.db.$executeRaw`
    INSERT INTO field_value (workspace_id, task_id, field_id, original, original_unit, value, sort_number)
    SELECT t.workspace_id, t.id, field_id, to_jsonb(number), original_unit, to_jsonb(number), number
    FROM field_value v JOIN task t USING (workspace_id)
    WHERE v.task_id = ${id}::uuid AND t.id <> v.task_id`;
  await api.db.$executeRaw`ANALYZE task, field_value`;
  const size = async () => {
    const { groups, moreGroups } = await read(owner.trpc);
    return [groups.length, moreGroups];
  };
  expect(await size()).toEqual([max, false]);
  await task({ fields: { size: 1 } });
  expect(await size()).toEqual([max, true]);
}

limit("Groups that a view counts, largest first", (max) =>
  expectGroupsCut(max, ({ tasks }) => tasks.count.query({ project, groupBy: "fields.size" })),
);

limit("Groups in a breakdown, largest first", (max) =>
  expectGroupsCut(max, ({ insights }) => insights.breakdown.query({ project, by: "fields.size" })),
);

limit("Tasks on a day of the calendar", async (max) => {
  const { owner, task } = await newTeam(api);
  await copyTask(api, (await task({ due })).id, max - 1);
  const read = async () =>
    (await owner.trpc.calendar.tasks.query({ sort: "title", order: "asc" })).items;
  await expectCut(max, read, () => task({ due }));
});

async function subscribe({ trpc }) {
  const { path } = await trpc.calendar.createFeed.mutate({ project });
  return async () => (await (await fetch(api.url + path)).text()).match(/^SUMMARY:.*/gm);
}

limit("Events in a calendar feed", async (max) => {
  const { owner, task } = await newTeam(api);
  await copyTask(api, (await task({ due })).id, max - 1);
  await expectCut(max, await subscribe(owner), () => task({ due }));
});

limit("Days that a calendar feed looks back", async (max) => {
  const { owner, task } = await newTeam(api);
  const ago = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
  await task({ title: "Within", due: ago(max) });
  await task({ title: "Before", due: ago(max + 1) });
  expect(await (await subscribe(owner))()).toEqual([expect.stringContaining("Within")]);
});

limit("Attachments that the trash lists, latest first", async (max) => {
  const { owner, task } = await newTeam(api);
  const { id } = (await owner.upload((await task()).key)).body;
  await copyRow(api, "attachment", id, max, { trashed_at: "now()" });
  await expectCut(
    max,
    async () => (await owner.trpc.trash.list.query({})).attachments,
    () => owner.trpc.attachments.delete.mutate({ attachment: id }),
  );
});

limit("Imports that are listed, latest first", async (max) => {
  const team = await newTeam(api);
  const { id } = await importFile(api, team, project, "Title\nOne\n");
  await copyRow(api, "import", id, max - 1);
  await expectCut(
    max,
    async () => (await team.owner.trpc.imports.list.query({})).items,
    () => copyRow(api, "import", id, 1),
  );
});

limit("Warnings about rows that an import lists", async (max) => {
  const { owner } = await newTeam(api);
  async function warnings(rows) {
    const file = `Title,Due\nFine,${due}\n${"Task,2090-02-30\n".repeat(rows)}`;
    const upload = (await owner.rest("POST", "/imports/uploads", file)).body.id;
    const preview = await owner.trpc.imports.preview.mutate({ upload, project });
    return Object.groupBy(preview.warnings, ({ row }) => (row === null ? "general" : "listed"));
  }
  const [at, over] = [await warnings(max), await warnings(max + 1)];
  expect([at.listed.length, over.listed.length]).toEqual([max, max]);
  expect(over.general).toEqual([
    ...(at.general ?? []),
    { row: null, message: expect.stringMatching(/\b1\b/) },
  ]);
});
