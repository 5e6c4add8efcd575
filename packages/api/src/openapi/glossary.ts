import type { ApiSchema } from "./types.ts";

type Entry = [description: string, example?: unknown];

const AN_ID = "0199c82c-c000-7000-8000-000000000000";

/**
 * Words for inputs, by name, or by `operation name` where one differs. They are here and not in
 * the schemas so that browsers, which load those, do not load these too.
 */
const GLOSSARY: Record<string, Entry> = {
  addLabels: ["Names to add, leaving the task's other labels alone."],
  assignee: ["A person's email address, or their id if they have none."],
  attachment: ["An attachment's id.", AN_ID],
  body: ["Markdown.", "Fixed in 2.4."],
  cursor: ["The `nextCursor` of the page before."],
  cycle: ["A cycle's number, or `current` or `next`.", "1"],
  description: ["Markdown."],
  due: ["A day, which is the same in every time zone."],
  epoch: ["The `epoch` that came with the position. A log that has been replaced refuses it."],
  feed: ["A calendar feed's id.", AN_ID],
  estimate: ["Its size, in whatever unit the team counts, with at most two decimals."],
  field: ["A custom field's key.", "severity"],
  fields: ["Custom values by field key. Those left out stay as they are, and null clears one."],
  group: ["Only the tasks of one group, such as a column of a board."],
  id: ["Your own UUID for it."],
  label: ["A label's id.", AN_ID],
  labels: ["Names, which replace the task's labels. An unknown name makes the label."],
  limit: ["The most items to give."],
  moveTo: ["The key of the status that takes its tasks. Needed only if it has any."],
  other: ["The other task's key or id.", "ENG-7"],
  parent: ["The key or id of the task that it is a sub-task of."],
  patch: ["What to change in every task, as for one.", { priority: "high" }],
  position: ["Its place in the list, from 0."],
  project: ["A project's key.", "ENG"],
  q: ["A filter, such as `status:todo priority>=high assignee:me`."],
  rank: ["The place in manual order: a fractional index, compared bytewise."],
  removeLabels: ["Names to remove, leaving the task's other labels alone."],
  secret: ["The secret part of the feed's `path`."],
  status: ["A status's key.", "todo"],
  task: ["A task's key or id.", "ENG-12"],
  tasks: ["The tasks' keys or ids.", ["ENG-12", "ENG-13"]],
  timeZone: ["An IANA name, such as `Europe/Berlin`."],
  title: ["One line of text.", "Crash on save"],
  trashed: ["Looks in the trash."],
  version: ["The `version` that you read. If the task has been edited since, 409."],
  view: ["A view's id.", AN_ID],
  within: ["More filters that must hold. Unlike in `q`, an unknown name matches nothing."],

  "attachments.upload name": ["The file's name, which is kept exactly.", "screenshot.png"],
  "events.list after": ["The `seq` of the last event that you have."],
  "events.stream after": ["The `seq` of the last event that you have."],
  "fields.create key": ["Names the field in `fields`, and never changes.", "severity"],
  "fields.create name": ["What people see.", "Severity"],
  "labels.create name": ["Unique, whatever the case.", "bug"],
  "projects.create key": ["The `ENG` of `ENG-12`. It never changes.", "ENG"],
  "projects.create name": ["What people see.", "Engineering"],
  "statuses.create name": ["What people see.", "In review"],
  "tasks.count archived": ["Adds archived tasks."],
  "tasks.count today": ["The day that decides what is overdue. Without it, today in `timeZone`."],
  "tasks.list archived": ["Adds archived tasks."],
  "tasks.move subtasks": ["Takes along the sub-tasks that are in the same project."],
  "tasks.search q": ["Words and quoted phrases. It is not a filter."],
  "views.create name": ["What people see.", "Urgent bugs"],
};

/** `schema`, with what the glossary says about the input `name` of an operation. */
export function explain(operation: string, name: string, schema: ApiSchema): ApiSchema {
  const [description, example] = GLOSSARY[`${operation} ${name}`] ?? GLOSSARY[name] ?? [];
  return {
    ...(description === undefined ? {} : { description }),
    ...(example === undefined ? {} : { examples: [example] }),
    ...schema,
  };
}
