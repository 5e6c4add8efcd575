import type { Answer } from "@taskloom/client";
import { ok } from "@taskloom/kit";
import { LIMITS, ListTasks, localTimeZone, validate } from "@taskloom/shared";
import { badUsage } from "../command.ts";
import { defineClientCommand, jsonFlag } from "../connection/client-command.ts";
import { taskPage, taskTable } from "../tasks/present.ts";
import { taskFlag } from "./task-flag.ts";

const TASKS_IN_TABLE = 100;

/** `taskloom task list` */
export const listCommand = defineClientCommand({
  name: "task list",
  about: "List tasks",
  flags: {
    project: { value: "KEY", about: "Only this project's tasks" },
    filter: { value: "FILTER", about: "Only the tasks that pass this filter" },
    sort: { value: "BY", about: "created, updated, priority, due, title, manual or fields.KEY" },
    order: { value: "asc|desc", about: "Default: asc" },
    limit: { value: "COUNT", about: `Or all. Default: ${TASKS_IN_TABLE}, and all with --json` },
    archived: { about: "Add archived tasks" },
    json: jsonFlag,
  },
  examples: [
    "taskloom task list --project ENG --filter 'assignee:me -status:done due<today+7d'",
    "taskloom task list --sort priority --order desc --limit 10 --json",
  ],
  async run({ filter, json, limit = json ? "all" : String(TASKS_IN_TABLE), ...scope }, session) {
    const { client, terminal } = session;
    if (!/^(all|[1-9]\d*)$/.test(limit)) return badUsage("--limit must be a count, or all.");
    const most = limit === "all" ? Infinity : Number(limit);
    const input = validate(ListTasks, {
      ...scope,
      q: filter,
      timeZone: localTimeZone(),
      limit: Math.min(most, LIMITS.page),
    });
    if (!input.ok) return input;

    const tasks = await collect(client.tasks.list.pages(input.value), most);
    if (!tasks.ok) return tasks;
    const { items, more } = tasks.value;
    if (json) await terminal.printJson(items);
    else if (items.length === 0) await terminal.warn(["No tasks match."]);
    else await terminal.print(taskTable(items, terminal.columns));
    if (more) await terminal.warn([`These are the first ${most}. Add --limit all for the rest.`]);
    return ok();
  },
});

/** `taskloom task show` */
export const showCommand = defineClientCommand({
  name: "task show",
  about: "Show a task, with its description and comments",
  flags: { task: taskFlag, json: jsonFlag },
  examples: ["taskloom task show ENG-12", "taskloom task show ENG-12 --json"],
  async run({ task: ref, json }, { client, terminal }) {
    const task = await client.tasks.get({ task: ref });
    if (!task.ok) return task;
    const comments = await collect(client.comments.list.pages({ task: task.value.id }));
    if (!comments.ok) return comments;
    if (json) {
      await terminal.printJson({ ...task.value, comments: comments.value.items });
      return ok();
    }
    const project = await client.projects.get({ project: task.value.project });
    if (project.ok) await terminal.print(taskPage(task.value, project.value, comments.value.items));
    return project;
  },
});

/** The first `most` items of a list, and whether it has more. */
async function collect<Item>(
  pages: AsyncIterable<Answer<{ items: Item[]; nextCursor: string | null }>>,
  most = Infinity,
): Promise<Answer<{ items: Item[]; more: boolean }>> {
  const items: Item[] = [];
  for await (const page of pages) {
    if (!page.ok) return page;
    items.push(...page.value.items);
    if (items.length < most) continue;
    const more = items.length > most || page.value.nextCursor !== null;
    return ok({ items: items.slice(0, most), more });
  }
  return ok({ items, more: false });
}
