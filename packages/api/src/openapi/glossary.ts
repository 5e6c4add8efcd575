import type { ApiSchema } from "./types.ts";

type Entry = [description: string, example?: unknown];

const AN_ID = "0199c82c-c000-7000-8000-000000000000";

/**
 * Words for inputs, by name, or by group or operation and name where one differs. They are here and
 * not in the schemas so that browsers, which load those, do not load these too.
 */
const GLOSSARY: Record<string, Entry> = {
  addLabels: ["Names to add, leaving the task's other labels alone."],
  assignee: ["A person's email address, or their id if they have none."],
  attachment: ["An attachment's id.", AN_ID],
  baseDescription: [
    "The text that `description` was edited from. Others' changes since are merged in; an overlap is a 409.",
  ],
  body: ["Markdown.", "Fixed in 2.4."],
  command: ["The `Idempotency-Key` of a write, or the `commandId` of its events.", AN_ID],
  comment: ["A comment's id.", AN_ID],
  choices: ["Corrections to what was detected, and answers to questions."],
  cursor: ["The `nextCursor` of the page before."],
  cycle: ["The number of a cycle of the task's project."],
  delivery: ["A delivery's id, which is its `webhook-id`.", AN_ID],
  description: ["Markdown."],
  due: ["A day, which is the same in every time zone."],
  epoch: ["The `epoch` that came with the position. A log that has been replaced refuses it."],
  estimate: ["Its size, in whatever unit the team counts, with at most two decimals."],
  feed: ["A calendar feed's id.", AN_ID],
  field: ["A custom field's key.", "severity"],
  fields: ["Custom values by field key. Those left out stay as they are, and null clears one."],
  group: ["Only the tasks of one group, such as a column of a board."],
  groupBy: ["A built-in property, or a custom field such as `fields.severity`."],
  id: ["Your own UUID for it."],
  import: ["An import's id.", AN_ID],
  label: ["A label's id.", AN_ID],
  labels: ["Names, which replace the task's labels. An unknown name makes the label."],
  limit: ["The most items to give."],
  member: ["A member's email address or id.", "ana@example.com"],
  moveTo: ["The key of the status that takes its tasks. Needed only if it has any."],
  other: ["The other task's key or id.", "ENG-7"],
  parent: ["The key or id of the task that it is a sub-task of."],
  patch: ["What to change in every task, as for one.", { priority: "high" }],
  person: ["A person's email address, or their id.", AN_ID],
  position: ["Its place in the list, from 0."],
  project: ["A project's key.", "ENG"],
  q: ["A filter, such as `status:todo priority>=high assignee:me`."],
  rank: ["The place in manual order: a fractional index, compared bytewise."],
  removeLabels: ["Names to remove, leaving the task's other labels alone."],
  secret: ["The secret part of the feed's `path`."],
  sort: ["A built-in order, or a custom field such as `fields.points`."],
  status: ["A status's key.", "todo"],
  task: ["A task's key or id.", "ENG-12"],
  tasks: ["The tasks' keys or ids.", ["ENG-12", "ENG-13"]],
  timeZone: ["An IANA name, such as `Europe/Berlin`."],
  title: ["One line of text.", "Crash on save"],
  trashed: ["Looks in the trash."],
  upload: ["The `id` that uploading the file gave.", AN_ID],
  version: ["The `version` that you read. If the task has been edited since, 409."],
  view: ["A view's id.", AN_ID],
  webhook: ["A webhook's id.", AN_ID],
  within: ["More filters that must hold. Unlike in `q`, an unknown name matches nothing."],

  "attachments.upload name": ["The file's name, which is kept exactly.", "screenshot.png"],
  "cycles cycle": ["A cycle's number, or `current` or `next`.", "1"],
  "events.list after": ["The `seq` of the last event that you have."],
  "events.stream after": ["The `seq` of the last event that you have."],
  "exports.download archived": ["Whether archived tasks are in it."],
  "fields currency": ["Of a `money` field: an ISO 4217 code, such as `EUR`."],
  "fields default": ["The value that a new task gets."],
  "fields max": ["Bounds a number, an amount or a date; a text's length; a list's count."],
  "fields min": ["Bounds a number, an amount or a date; a text's length; a list's count."],
  "fields pattern": ["A regular expression that a text must match."],
  "fields requiredIn": ["The keys of statuses that a task cannot enter without a value."],
  "fields.create key": ["Names the field in `fields`, and never changes.", "severity"],
  "fields.create name": ["What people see.", "Severity"],
  "insights by": ["A built-in property, or a custom field such as `fields.severity`."],
  "insights from": ["The first day. Without it, the range has 30 days."],
  "insights tasks": ["All of them, or those that were created or completed in the range."],
  "insights to": ["The last day. Without it, today."],
  "labels.create name": ["Unique, whatever the case.", "bug"],
  "projects.create key": ["The `ENG` of `ENG-12`. It never changes.", "ENG"],
  "projects.create name": ["What people see.", "Engineering"],
  "statuses.create name": ["What people see.", "In review"],
  "tasks.count archived": ["Adds archived tasks."],
  "tasks.count today": ["The day that decides what is overdue. Without it, today in `timeZone`."],
  "tasks.list archived": ["Adds archived tasks."],
  "tasks.move subtasks": ["Takes along the sub-tasks that are in the same project."],
  "tasks.search q": ["Words and quoted phrases. It is not a filter."],
  "views shared": ["Whether the whole team has it, and not its owner alone."],
  "views.create name": ["What people see.", "Urgent bugs"],
  "webhooks description": ["A note on what it is for."],
  "webhooks events": ["Types such as `task.created`, patterns such as `task.*`, or `*`."],
  "webhooks url": ["Where events are sent.", "https://example.com/taskloom"],
};

/** `schema`, with what the glossary says about the input `name` of an operation. */
export function explain(operation: string, name: string, schema: ApiSchema): ApiSchema {
  const [group = ""] = operation.split(".");
  const [description, example] =
    GLOSSARY[`${operation} ${name}`] ?? GLOSSARY[`${group} ${name}`] ?? GLOSSARY[name] ?? [];
  return {
    ...(description === undefined ? {} : { description }),
    ...(example === undefined ? {} : { examples: [example] }),
    ...schema,
  };
}
