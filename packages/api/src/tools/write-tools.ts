import { omit, pick } from "@taskloom/kit";
import { AddComment, CreateTask, UpdateTask } from "@taskloom/shared";
import * as z from "zod";
import { presentTask } from "./present.ts";
import { defineTool } from "./tool.ts";

// The inputs leave out what only a screen can use, and so gain whatever the task schemas gain.

const hints = {
  description: "Markdown.",
  assignee: "A person's email address, as describe_workspace gives it.",
  parent: "The key of the task that this is a sub-task of.",
  cycle: "The number of one of the project's cycles.",
  labels: "Names. A new name makes a new label.",
};

/** A new task. */
export const createTask = defineTool({
  title: "Create a task",
  description: "Creates a task. It needs a project, a title and the project's required fields.",
  permission: "task.write",
  input: z.strictObject(omit(CreateTask.shape, ["id", "rank", "archived"])),
  hints,
  run: async (api, input) => presentTask(await api.tasks.create(input)),
  async propose(api, input) {
    return { input, preview: { kind: "create", task: await api.tasks.create(input) } };
  },
});

/** A patch to a task. */
export const updateTask = defineTool({
  title: "Update a task",
  description:
    "Changes only the properties that it names, inside `fields` too. Null clears a value.",
  permission: "task.write",
  input: z.strictObject(omit(UpdateTask.shape, ["rank", "baseDescription"])),
  hints: {
    ...hints,
    description: "Markdown. It replaces the whole description, so read all of that first.",
    version: "The version that you read. The call then fails if the task has changed since.",
    labels: "Replaces every label. Prefer addLabels and removeLabels.",
  },
  overwrites: true,
  run: async (api, input) => presentTask(await api.tasks.update(input)),
  async propose(api, input) {
    const before = await api.tasks.get({ task: input.task });
    // These replace a whole value, and must not undo an edit made while the person was deciding.
    const replaces = input.description !== undefined || input.labels !== undefined;
    const pinned = replaces ? { version: before.version, ...input } : input;
    const task = await api.tasks.update(pinned);
    return { input: pinned, preview: { kind: "update", before, task } };
  },
});

/** A comment. */
export const addComment = defineTool({
  title: "Comment on a task",
  description: "Adds a comment to a task, in the name of the person you act as.",
  permission: "comment.write",
  input: z.strictObject(omit(AddComment.shape, ["id"])),
  hints: { body: "Markdown." },
  async run(api, input) {
    return { task: input.task, ...pick(await api.comments.add(input), ["author", "createdAt"]) };
  },
  async propose(api, input) {
    const { body } = await api.comments.add(input);
    const task = await api.tasks.get({ task: input.task });
    return { input, preview: { kind: "comment", task, body } };
  },
});
