import {
  currencyOf,
  kindOf,
  LinkType,
  personRef,
  type ExportedTask,
  type ExportHead,
  type Field,
} from "@taskloom/shared";
import { personText } from "../plan/draft.ts";
import { guard } from "../values/formulas.ts";
import { joinList } from "../values/lists.ts";
import { cycleText } from "../values/planning.ts";

/** An export in three parts, so that it can be sent while its tasks are still being read. */
export interface ExportWriter {
  start: string;
  task: (task: ExportedTask) => string;
  end: string;
}

/** Writes JSON with a task on each line. */
export function jsonWriter(head: ExportHead): ExportWriter {
  let separator = "";
  return {
    start: `${JSON.stringify(head).slice(0, -1)},"tasks":[`,
    task(task) {
      const text = `${separator}\n${JSON.stringify(task)}`;
      separator = ",";
      return text;
    },
    end: "\n]}\n",
  };
}

type Value = string | number | null;
type Columns = Map<string, (task: ExportedTask) => Value>;

/** Writes CSV as Excel opens it: with a byte-order mark and CRLF, and with no cell that is a formula. */
export function csvWriter(head: ExportHead): ExportWriter {
  const columns = csvColumns(head);
  const readers = [...columns.values()];
  return {
    start: `\uFEFF${csvRow([...columns.keys()])}`,
    task: (task) => csvRow(readers.map((read) => read(task))),
    end: "",
  };
}

function csvRow(values: readonly Value[]): string {
  // Always quoted: an Excel that splits at semicolons would find a formula after one otherwise.
  const cell = (value: Value): string =>
    typeof value === "string" && value !== ""
      ? `"${guard(value).replaceAll('"', '""')}"`
      : String(value ?? "");
  return `${values.map(cell).join(",")}\r\n`;
}

function csvColumns({ projects, cycles, people }: ExportHead): Columns {
  const persons = new Map(
    people.map((person) => [personRef(person), personText(person.name, person.email)]),
  );
  const personOf = (ref: string | null): string | null =>
    ref === null ? null : (persons.get(ref) ?? ref);
  const statuses = new Map(
    projects.flatMap((project) =>
      project.statuses.map(({ key, name }) => [`${project.key} ${key}`, name]),
    ),
  );
  const cycleTexts = new Map(
    cycles.map((cycle) => [`${cycle.project} ${cycle.number}`, cycleText(cycle)]),
  );

  const columns: Columns = new Map<string, (task: ExportedTask) => Value>([
    ["Key", (task) => task.key],
    ["Title", (task) => task.title],
    ["Description", (task) => task.description],
    ["Status", (task) => statuses.get(`${task.project} ${task.status}`) ?? task.status],
    ["Status category", (task) => task.statusCategory],
    ["Priority", (task) => task.priority],
    ["Assignee", (task) => personOf(task.assignee)],
    ["Labels", (task) => joinList(task.labels)],
    ["Due", (task) => task.due],
    ["Estimate", (task) => task.estimate],
    ["Cycle", ({ project, cycle }) => cycleTexts.get(`${project} ${cycle ?? ""}`) ?? null],
    ["Recurrence", ({ recurrence }) => recurrence && JSON.stringify(recurrence)],
  ]);

  const fields = new Map<string, Map<string, Field>>();
  for (const project of projects) {
    for (const field of project.fields) {
      let name = `${field.name} [${field.type}]`;
      // Two fields of one project may have the same name.
      if (fields.get(name.toLowerCase())?.has(project.key))
        name = `${field.name} ${field.key} [${field.type}]`;
      const byProject = fields.get(name.toLowerCase()) ?? new Map<string, Field>();
      if (byProject.size === 0)
        columns.set(name, (task) => fieldValue(task, byProject.get(task.project), personOf));
      fields.set(name.toLowerCase(), byProject.set(project.key, field));
    }
  }

  columns.set("Parent", (task) => task.parent);
  for (const type of LinkType.options) {
    const name = type.charAt(0).toUpperCase() + type.slice(1).replace("_", " ");
    columns.set(name, ({ links }) =>
      joinList(links.filter((link) => link.type === type).map(({ task }) => task)),
    );
  }
  return columns
    .set("Creator", (task) => personOf(task.creator))
    .set("Created", (task) => task.createdAt)
    .set("Updated", (task) => task.updatedAt)
    .set("Completed", (task) => task.completedAt)
    .set("Archived", (task) => String(task.archived))
    .set("Comments", ({ comments }) => {
      const cell = comments.map(({ id, author, createdAt, body }) => ({
        id,
        author: personOf(author),
        createdAt,
        body,
      }));
      return cell.length > 0 ? JSON.stringify(cell) : null;
    })
    .set("Taskloom ID", (task) => task.id);
}

function fieldValue(
  task: ExportedTask,
  field: Field | undefined,
  personOf: (ref: string) => Value,
): Value {
  if (!field) return null;
  const value = task.fields[field.key];
  if (value === undefined) return task.invalidFields[field.key]?.toString() ?? null;
  const labelOf = (option: string): string =>
    kindOf({ ...field, type: "select" }).toText(option, field);
  if (Array.isArray(value)) return joinList(value.map(labelOf));
  if (field.type === "number") return Number(value);
  if (field.type === "person") return personOf(String(value));
  const text = kindOf(field).toText(value, field);
  return field.type === "money" ? `${currencyOf(field)} ${text}` : text;
}
