import { readFileSync } from "node:fs";
import path from "node:path";
import { readImport } from "../src/index.ts";

export const NEW_PROJECT = {
  timeZone: "UTC",
  fields: [],
  statuses: [
    { key: "backlog", name: "Backlog", category: "backlog" },
    { key: "todo", name: "Todo", category: "unstarted" },
    { key: "in_progress", name: "In progress", category: "started" },
    { key: "done", name: "Done", category: "completed" },
    { key: "canceled", name: "Canceled", category: "canceled" },
  ],
};

export const sample = (name: string) =>
  readFileSync(path.join(import.meta.dirname, "samples", name));

function attempt(file: string | Uint8Array | object, { project = {}, ...choices } = {}) {
  const text =
    typeof file === "string" ? file : JSON.stringify(file instanceof Uint8Array ? "" : file);
  const bytes = file instanceof Uint8Array ? file : new TextEncoder().encode(text);
  return readImport(bytes, { ...NEW_PROJECT, ...project }, choices);
}

/** The plan of a file that has to be readable. */
export async function plan(...args: Parameters<typeof attempt>) {
  const result = await attempt(...args);
  if (!result.ok) throw new Error(result.error.message);
  return result.value;
}

/** The problem of a file that has to be refused. */
export async function problem(...args: Parameters<typeof attempt>) {
  const result = await attempt(...args);
  if (result.ok) throw new Error(`It was read: ${JSON.stringify(result.value.tasks)}`);
  return result.error;
}

/** A plan's tasks by title, with names in place of ids, and without their place in the file. */
export function byTitle({ tasks, fields, people }: Awaited<ReturnType<typeof plan>>) {
  const titleOf = (id) => tasks.find((task) => task.id === id)?.title ?? id;
  const nameOf = (id) => people.find((person) => person.id === id)?.name ?? id;
  return Object.fromEntries(
    tasks.map(({ row: _, ...task }) => [
      task.title,
      {
        ...task,
        labels: task.labels?.toSorted(),
        parent: titleOf(task.parent),
        assignee: nameOf(task.assignee),
        creator: nameOf(task.creator),
        comments: task.comments.map(({ body }) => body),
        authors: task.comments.map(({ author }) => nameOf(author)),
        commentTimes: task.comments.map(({ createdAt }) => createdAt),
        blocks: task.links.filter(({ type }) => type === "blocks").map(({ to }) => titleOf(to)),
        fields: Object.fromEntries(
          fields
            .filter(({ key }) => key in task.fields)
            .map(({ key, name }) => [name, task.fields[key]]),
        ),
      },
    ]),
  );
}
