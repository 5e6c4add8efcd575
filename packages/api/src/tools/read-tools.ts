import { omit, pick } from "@taskloom/kit";
import {
  LIMITS,
  ListComments,
  ListTasks,
  OneTask,
  personRef,
  ProjectKey,
  SearchTasks,
  today,
} from "@taskloom/shared";
import * as z from "zod";
import { describeFields } from "./input-schema.ts";
import { presentTask } from "./present.ts";
import { defineTool } from "./tool.ts";

const permission = "workspace.read";
const limit = z.int().min(1).max(LIMITS.toolPage).default(20);
const DESCRIPTION_PART = 10_000;

/** The names that the other tools take. */
export const describeWorkspace = defineTool({
  title: "Describe the workspace",
  description:
    "Lists the projects with their statuses, custom fields and cycles, the people, the labels, and who you act as. " +
    "With `project`, gives only that project, with the rules and options of its fields.",
  permission,
  input: z.strictObject({ project: ProjectKey.optional() }),
  async run(api, { project: key }) {
    if (key !== undefined) {
      const project = await api.projects.get({ project: key });
      return {
        ...pick(project, ["key", "name"]),
        statuses: project.statuses.map((status) => pick(status, ["key", "name", "category"])),
        fields: describeFields(project),
      };
    }
    const { workspace, me, role, projects, people, labels, cycles } =
      await api.workspaces.current();
    return {
      workspace: workspace.name,
      me: { name: me.name, person: personRef(me), role },
      projects: projects.map(({ key, name, statuses, fields }) => ({
        key,
        name,
        statuses: statuses.map((status) => status.key),
        fields: fields.map((field) => `${field.key}: ${field.type}`),
        cycles: cycles
          .filter(({ project }) => project === key)
          .map((cycle) => pick(cycle, ["number", "name", "startsOn", "endsOn"])),
      })),
      people: people
        .filter((person) => person.role !== null)
        .map((person) => ({ name: person.name, person: personRef(person) })),
      labels: labels.map(({ name }) => name),
    };
  },
});

/** Ranked full-text search. */
export const searchTasks = defineTool({
  title: "Search tasks",
  description:
    "Finds the tasks that best match some words, in their key, title, description or comments.",
  permission,
  input: z.strictObject({ ...SearchTasks.shape, q: SearchTasks.shape.q.unwrap(), limit }),
  hints: { q: 'Plain words, which must all occur, or a "quoted phrase". Not a filter.' },
  async run(api, input) {
    const { items } = await api.tasks.search(input);
    return {
      items: items.map(({ task, matchedIn, snippet }) => ({
        ...presentTask(task),
        matchedIn,
        ...(snippet.length > 0 && { snippet: snippet.map(({ text }) => text).join("") }),
      })),
    };
  },
});

/** The filter language. */
export const listTasks = defineTool({
  title: "Filter tasks",
  description: "Lists and counts the tasks that match a filter, a page at a time.",
  permission,
  input: z.strictObject({
    ...pick(ListTasks.shape, ["project", "q", "sort", "order", "cursor", "timeZone"]),
    limit,
  }),
  hints: {
    q:
      "A filter, such as `status:todo,in_progress priority>=high assignee:me -label:wontfix due<today+7d fields.points>3`. " +
      "Terms are joined by and; `or`, parentheses and `-` work; bare words search text; `assignee:none` finds empty values. " +
      "Open tasks are `-category:completed,canceled`. Also: parent, estimate, blocked, cycle, creator, created, updated, completed, title, archived.",
    cursor: "The nextCursor of the page before.",
    sort: "A built-in order, or `fields.KEY`.",
    timeZone: "Decides which day `today` is.",
  },
  async run(api, input) {
    const { items, nextCursor } = await api.tasks.list(input);
    const page = { items: items.map(presentTask), nextCursor };
    if (input.cursor) return page;
    if (nextCursor === null) return { total: items.length, ...page };
    const scope = omit(input, ["sort", "order", "cursor", "limit"]);
    const { total } = await api.tasks.count({ ...scope, today: today() });
    return { total, ...page };
  },
});

/** One task, with its description. */
export const getTask = defineTool({
  title: "Read a task",
  description:
    "Reads one task with its description. A long description comes in parts: read on from `nextOffset`.",
  permission,
  input: OneTask.extend({ offset: z.int().min(0).default(0) }),
  async run(api, { task: ref, offset }) {
    const task = await api.tasks.get({ task: ref });
    const characters = Array.from(task.description);
    const end = offset + DESCRIPTION_PART;
    return {
      ...presentTask(task),
      description: characters.slice(offset, end).join(""),
      ...(end < characters.length && { nextOffset: end }),
    };
  },
});

/** A task's discussion. */
export const listComments = defineTool({
  title: "Read comments",
  description: "Lists the comments of a task, oldest first, a page at a time.",
  permission,
  input: z.strictObject({ ...pick(ListComments.shape, ["task", "cursor"]), limit }),
  hints: { cursor: "The nextCursor of the page before." },
  async run(api, input) {
    const { items, nextCursor } = await api.comments.list(input);
    return {
      items: items.map((comment) => pick(comment, ["author", "createdAt", "body"])),
      nextCursor,
    };
  },
});
