import type { AppRouter } from "@taskloom/api";
import type { Equal } from "@taskloom/kit/types";
import type { Task } from "@taskloom/shared";
import { expectTypeOf, test } from "vitest";
import { createClient, me, today, unwrapOrThrow, type Procedures, type TaskOf } from "./index.ts";

interface Workspace {
  projects: {
    ENG: {
      statuses: "todo" | "review";
      fields: {
        severity: { type: "select"; options: "minor" | "major"; required: true };
        team: { type: "text"; required: true; hasDefault: true };
        areas: { type: "multi_select"; options: "ui" | "api" };
        points: { type: "number" };
      };
    };
    OPS: { statuses: "todo" | "paged"; fields: { cost: { type: "money" } } };
    HR: { statuses: "todo"; fields: Record<never, never> };
  };
}

const taskloom = createClient<Workspace>({ url: "", token: "" });
const untyped = createClient({ url: "", token: "" });
const [title, fields] = ["Crash", { severity: "major" }] as const;

test("each procedure takes and gives what the router's does", () => {
  type At<Tree, Path> = Path extends `${infer Head extends keyof Tree & string}.${infer Rest}`
    ? At<Tree[Head], Rest>
    : Tree[Path & keyof Tree];
  type Declared<Name> =
    At<AppRouter, Name> extends { _def: { $types: { input: infer In; output: infer Out } } }
      ? [Exclude<In, void>, Out]
      : never;
  type Offered<Name extends keyof Procedures> = [
    Exclude<Procedures[Name]["input"], void>,
    Procedures[Name]["output"],
  ];
  type Differing = {
    [Name in keyof Procedures]: Equal<Offered<Name>, Declared<Name>> extends true ? never : Name;
  }[keyof Procedures];
  // The error names any procedure that differs.
  expectTypeOf({} satisfies Record<Differing, unknown>).toBeObject();
});

test("a new task is checked against its project", async () => {
  const areas = ["ui"] as const;
  const task = unwrapOrThrow(
    await taskloom.tasks.create({
      project: "ENG",
      title,
      fields: { ...fields, areas, points: null },
    }),
  );
  expectTypeOf(task.project).toEqualTypeOf<"ENG">();
  expectTypeOf(task.fields).toEqualTypeOf<{
    severity: "minor" | "major";
    team: string;
    areas?: ("ui" | "api")[];
    points?: number;
  }>();
  await taskloom.tasks.create({ project: "OPS", title, status: "paged" });
  await taskloom.tasks.create({ project: "HR", title, fields: {} });

  // @ts-expect-error a wrong option
  await taskloom.tasks.create({ project: "ENG", title, fields: { severity: "huge" } });
  // @ts-expect-error a missing required field
  await taskloom.tasks.create({ project: "ENG", title, fields: { points: 1 } });
  // @ts-expect-error no fields at all
  await taskloom.tasks.create({ project: "ENG", title });
  const mixed = { ...fields, cost: 1 };
  // @ts-expect-error another project's field, even outside a literal
  await taskloom.tasks.create({ project: "ENG", title, fields: mixed });
  // @ts-expect-error a field where there are none
  await taskloom.tasks.create({ project: "HR", title, fields });
  // @ts-expect-error another project's status
  await taskloom.tasks.create({ project: "OPS", title, status: "review" });
  // @ts-expect-error no such project
  await taskloom.tasks.create({ project: "WEB", title });
  // @ts-expect-error no such property
  await taskloom.tasks.create({ project: "OPS", title, asignee: "" });
});

test("a task's key says which project it is of", async () => {
  const task = unwrapOrThrow(await taskloom.tasks.get({ task: "ENG-1" }));
  expectTypeOf(task.fields.severity).toEqualTypeOf<"minor" | "major" | undefined>();
  const same = unwrapOrThrow(await taskloom.tasks.update({ task: task.key, status: "review" }));
  expectTypeOf(same.project).toEqualTypeOf<"ENG">();
  const any = unwrapOrThrow(await taskloom.tasks.update({ task: task.id, fields: { cost: 1 } }));
  expectTypeOf(any.project).toEqualTypeOf<"ENG" | "OPS" | "HR">();

  // @ts-expect-error another project's field
  await taskloom.tasks.update({ task: task.key, fields: { cost: 1 } });
  // @ts-expect-error a required field cannot be cleared
  await taskloom.tasks.update({ task: "ENG-1", fields: { severity: null } });
});

test("a bulk edit and a sort are checked too, and a task's type has a name", async () => {
  const { updateMany, list, get } = taskloom.tasks;
  const { items } = unwrapOrThrow(await updateMany({ tasks: ["ENG-1"], patch: { fields } }));
  expectTypeOf(items).toEqualTypeOf<TaskOf<Workspace, "ENG">[]>();
  expectTypeOf(unwrapOrThrow(await get({ task: "OPS-1" }))).toExtend<TaskOf<Workspace>>();
  await updateMany({ tasks: items.map(({ id }) => id), patch: { status: "todo" } });
  await list({ project: "ENG", sort: "fields.points" });
  await list({ sort: "fields.cost" });
  await untyped.tasks.list({ sort: "fields.any" });

  // @ts-expect-error a wrong option
  await updateMany({ tasks: ["ENG-1"], patch: { fields: { severity: "huge" } } });
  // @ts-expect-error another project's status
  await updateMany({ tasks: ["ENG-1", "ENG-2"], patch: { status: "paged" } });
  // @ts-expect-error another project's field
  await list({ project: "ENG", sort: "fields.cost" });
});

test("lists and events narrow by project", async () => {
  for await (const task of taskloom.tasks.list.all({ q: taskloom.filter("OPS") }))
    expectTypeOf(task.fields).toEqualTypeOf<{ cost?: number }>();
  const page = unwrapOrThrow(await taskloom.tasks.list({ project: "OPS", q: "text" }));
  expectTypeOf(page.items[0]?.status).toEqualTypeOf<"todo" | "paged" | undefined>();
  for await (const task of taskloom.tasks.list.all())
    if (task.project === "ENG")
      expectTypeOf(task.fields.points).toEqualTypeOf<number | undefined>();

  taskloom.events.on("task.updated", ({ data: { task } }) => {
    if (task.project === "OPS") expectTypeOf(task.fields).toEqualTypeOf<{ cost?: number }>();
  });
  // @ts-expect-error no such event
  taskloom.events.on("task.exploded", () => undefined);
});

test("a filter knows each field's values and tests", () => {
  const eng = taskloom.filter("ENG");
  eng.is("status", ["todo", "review"]).is("assignee", me).compare("due", "<", today(7));
  eng.anyOf((f) => f.compare("fields.severity", ">", "minor")).isEmpty("fields.areas");
  taskloom.filter().compare("fields.cost", ">", "12.50").contains("fields.team", "core");
  // @ts-expect-error a wrong option
  eng.is("fields.severity", "huge");
  // @ts-expect-error another project's field
  eng.not((f) => f.isEmpty("fields.cost"));
  // @ts-expect-error labels have no order
  eng.compare("label", "<", "bug");
  // @ts-expect-error an amount is not minor units
  taskloom.filter("OPS").is("fields.cost", 1250);
});

test("with no workspace, the types are the API's own", async () => {
  const made = await untyped.tasks.create({ project: "ANY", title, fields: { any: 1 } });
  expectTypeOf(unwrapOrThrow(made)).toEqualTypeOf<Task>();
  untyped.filter("ANY").is("status", "any").compare("fields.any", ">", 1);
  await untyped.projects.list();
  for await (const { body } of untyped.comments.list.all({ task: "ANY-1" }))
    expectTypeOf(body).toEqualTypeOf<string>();
  if (!made.ok && made.error.kind === "validation") expectTypeOf(made.error.issues).toBeObject();
  // @ts-expect-error a task needs a title
  await untyped.tasks.create({ project: "ANY" });
});
