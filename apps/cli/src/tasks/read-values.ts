import type { Client, InputOf } from "@taskloom/client";
import { map, ok, type Result } from "@taskloom/kit";
import { checkTaskFields, personRef, TaskPatch, validate, type Task } from "@taskloom/shared";
import type { Values } from "../command.ts";
import type { Session, Setback } from "../connection/client-command.ts";
import { readInput } from "../terminal/input.ts";
import { readDay, readFields } from "./read-fields.ts";

/** What `task create` and `task update` both set. An empty value clears. */
export const valueFlags = {
  title: { value: "TEXT", about: "The title" },
  description: { value: "MARKDOWN", about: "The description, or - to read standard input" },
  status: { value: "KEY", about: "A status of the project, such as in_progress" },
  priority: { value: "LEVEL", about: "none, low, medium, high or urgent" },
  assignee: { value: "EMAIL", about: "An email address, or me" },
  label: { value: "NAME", many: true, about: "Add a label. May be repeated" },
  due: { value: "DAY", about: "Such as 2026-03-12, tomorrow or today+2w" },
  estimate: { value: "NUMBER", about: "The size of the task" },
  parent: { value: "KEY", about: "The task that this is a sub-task of" },
  cycle: { value: "NUMBER", about: "A cycle of the project: its number, current or next" },
  field: { value: "KEY=VALUE", many: true, about: "Set a custom field. May be repeated" },
  "fields-json": { value: "JSON", about: "Set custom fields from an object, as REST takes them" },
} as const;

type Flags = Values<typeof valueFlags>;
type Target = { project: string } | { task: string };
type Patch = Omit<InputOf<"tasks.update">, "task">;

/** Turns flags into a patch to a task, or into the values of a new task in a project. */
export async function readValues(
  flags: Flags,
  target: Target,
  { client, terminal }: Session,
): Promise<Result<Patch, Setback>> {
  const description = flags.description === "-" ? await readInput(terminal) : ok(flags.description);
  if (!description.ok) return description;
  const assignee = flags.assignee === "me" ? await whoAmI(client) : ok(flags.assignee);
  if (!assignee.ok) return assignee;

  const cycle = await readCycle(flags.cycle, target, client);
  if (!cycle.ok) return cycle;

  const patch = validate(TaskPatch, {
    title: flags.title,
    description: description.value,
    status: flags.status,
    priority: orCleared(flags.priority),
    assignee: orCleared(assignee.value),
    due: orCleared(flags.due, readDay),
    estimate: orCleared(flags.estimate, numberOrText),
    parent: orCleared(flags.parent),
    cycle: cycle.value,
  });
  if (!patch.ok || (flags.field ?? flags["fields-json"]) === undefined) return patch;
  return map(await checkFields(flags, target, client), (fields) => ({ ...patch.value, fields }));
}

/** A number, or else the text as it is, for a schema to refuse in its own words. */
function numberOrText(text: string): number | string {
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

function orCleared(text: string | undefined, read = (given: string): unknown => given): unknown {
  if (text === undefined) return undefined;
  return text === "" || text === "none" ? null : read(text);
}

async function whoAmI(client: Client): Promise<Result<string, Setback>> {
  return map(await client.workspaces.current(), ({ me }) => personRef(me));
}

async function find(
  target: Target,
  client: Client,
): Promise<Result<Task | { project: string }, Setback>> {
  return "task" in target ? client.tasks.get(target) : ok(target);
}

async function readCycle(
  cycle: string | undefined,
  target: Target,
  client: Client,
): Promise<Result<unknown, Setback>> {
  if (cycle !== "current" && cycle !== "next") return ok(orCleared(cycle, numberOrText));
  const found = await find(target, client);
  if (!found.ok) return found;
  return map(
    await client.cycles.get({ project: found.value.project, cycle }),
    ({ number }) => number,
  );
}

/** Runs the compiler that the server will run, so that the verdict and the words are the same. */
async function checkFields(
  flags: Flags,
  target: Target,
  client: Client,
): Promise<Result<Record<string, unknown>, Setback>> {
  const found = await find(target, client);
  if (!found.ok) return found;
  const project = await client.projects.get({ project: found.value.project });
  if (!project.ok) return project;
  const pairs = flags.field ?? [];
  const me = pairs.some((pair) => /=\s*me\s*$/.test(pair)) ? await whoAmI(client) : ok(undefined);
  if (!me.ok) return me;
  const fields = readFields(project.value.fields, pairs, flags["fields-json"], me.value);
  if (!fields.ok) return fields;

  const patch = { status: flags.status, fields: fields.value };
  const checked = checkTaskFields(
    project.value,
    patch,
    "id" in found.value ? { task: found.value } : {},
  );
  // What was typed is sent, and not what came out: defaults are for the server to fill in.
  return checked.ok ? fields : checked;
}
