import {
  currencyOf,
  FieldType,
  isOverdue,
  kindOf,
  today,
  type Comment,
  type Field,
  type FieldValue,
  type Priority,
  type Project,
  type StatusCategory,
  type Task,
  type TaskSummary,
} from "@taskloom/shared";
import { safeLine } from "../terminal/safe-text.ts";
import { formatTable, pad, widthOfAll, type Column } from "../terminal/table.ts";
import type { Line, Span } from "../terminal/terminal.ts";

const STATUS_STYLES: Partial<Record<StatusCategory, Span["style"]>> = {
  started: "yellow",
  completed: "green",
  canceled: "dim",
};
const PRIORITY_STYLES: Partial<Record<Priority, Span["style"]>> = { high: "yellow", urgent: "red" };

const plain = (text: string | number | null | undefined): Span => ({ text: String(text ?? "") });

const status = (task: TaskSummary): Span => ({
  text: task.status,
  style: STATUS_STYLES[task.statusCategory],
});

const priority = (task: TaskSummary): Span => ({
  text: task.priority === "none" ? "" : task.priority,
  style: PRIORITY_STYLES[task.priority],
});

const due = (task: TaskSummary): Span => ({
  text: task.due ?? "",
  style: task.due !== null && isOverdue(task, today()) ? "red" : undefined,
});

const COLUMNS: Column<TaskSummary>[] = [
  { title: "KEY", cell: ({ key }) => ({ text: key, style: "cyan" }) },
  { title: "STATUS", cell: status, importance: 4 },
  { title: "PRIORITY", cell: priority, importance: 2 },
  { title: "ASSIGNEE", cell: ({ assignee }) => plain(assignee), importance: 3 },
  { title: "DUE", cell: due, importance: 1 },
  { title: "TITLE", cell: ({ title }) => plain(title) },
];

/** Tasks as a table that fits `room`. */
export function taskTable(tasks: readonly TaskSummary[], room: number): Line[] {
  return formatTable(COLUMNS, tasks, room);
}

/** A task's key and title. */
export function taskHeading({ key, title }: TaskSummary): (string | Span)[] {
  return [{ text: key, style: "cyan" }, " ", { text: title, style: "bold" }];
}

/** All of one task, for a person. Properties with no value are left out. */
export function taskPage(task: Task, project: Project, comments: readonly Comment[]): Line[] {
  const { done, total } = task.subtasks;
  const properties: [string, Span][] = [
    ["Status", status(task)],
    ["Priority", priority(task)],
    ["Assignee", plain(task.assignee)],
    ["Labels", plain(task.labels.join(", "))],
    ["Due", due(task)],
    ["Estimate", plain(task.estimate)],
    ["Cycle", plain(task.cycle)],
    ["Parent", plain(task.parent)],
    ["Sub-tasks", plain(total > 0 ? `${done} of ${total} done` : "")],
    ["Blocked", { text: task.blocked ? "yes" : "", style: "red" }],
    ["Archived", plain(task.archived ? "yes" : "")],
    ...project.fields.map((field): [string, Span] => [field.name, fieldCell(task, field)]),
    ["Created", plain([localTime(task.createdAt), task.creator].filter(Boolean).join(" by "))],
    ["Updated", plain(localTime(task.updatedAt))],
  ];
  const shown = properties.filter(([, { text }]) => text !== "");
  const width = widthOfAll(shown.map(([name]) => safeLine(name)));
  return [
    taskHeading(task),
    "",
    ...shown.map(([name, value]): Line => [
      { text: pad(safeLine(name), width), style: "dim" },
      "  ",
      value,
    ]),
    ...(task.description === "" ? [] : ["", ...indented(task.description)]),
    ...comments.flatMap(({ author, createdAt, body }): Line[] => [
      "",
      [{ text: author, style: "bold" }, " ", { text: localTime(createdAt), style: "dim" }],
      ...indented(body),
    ]),
  ];
}

function fieldCell({ fields, invalidFields }: Task, field: Field): Span {
  const [value, invalid] = [fields[field.key], invalidFields[field.key]];
  if (value !== undefined) return plain(valueText(value, field));
  return { text: invalid === undefined ? "" : `${String(invalid)} (no longer fits)`, style: "red" };
}

function valueText(value: FieldValue, field: Field): string {
  // A newer server may have a type of field that this CLI has not heard of.
  if (!FieldType.safeParse(field.type).success) return String(value);
  const text = kindOf(field).toText(value, field);
  return field.type === "money" ? `${text} ${currencyOf(field)}` : text;
}

/** Set in from the edge, so that no line of it can pass for a property or a comment's heading. */
function indented(text: string): string[] {
  return text
    .split(/\r?\n/)
    .map((line) => (line === "" ? "" : `  ${line.replaceAll("\t", "    ")}`));
}

/** An instant in this machine's zone, as `2026-03-12 09:30:00`. */
export function localTime(instant: string): string {
  const date = new Date(instant);
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 19).replace("T", " ");
}
