import type {
  FieldValue,
  Priority,
  Recurrence,
  TaskChanges,
  WorkspaceEvent,
} from "@taskloom/shared";
import type { messages } from "./messages.ts";

/** One sentence of a task's history, and the values that fill it. */
export interface Change {
  kind: keyof typeof messages.changes;
  /** The name of a custom field. */
  field?: string;
  from?: string;
  to?: string;
  count?: number;
}

/** How stored values are put into words. */
export interface Wording {
  status: (key: string) => string;
  priority: (priority: Priority) => string;
  person: (ref: string) => string;
  date: (date: string) => string;
  number: (value: number) => string;
  recurrence: (rule: Recurrence) => string;
  list: (names: string[]) => string;
  fieldName: (key: string) => string;
  fieldValue: (key: string, value: FieldValue) => string;
}

/** A property that may be empty was set, changed or cleared. */
function optional<Value>(
  name: "priority" | "assignee" | "due" | "estimate" | "parent" | "recurrence" | "cycle" | "field",
  [from = null, to = null]: (Value | null | undefined)[],
  word: (value: Value) => string,
): Change[] {
  if (from !== null && to !== null)
    return [{ kind: `${name}Changed`, from: word(from), to: word(to) }];
  if (to !== null) return [{ kind: `${name}Set`, to: word(to) }];
  return from !== null ? [{ kind: `${name}Cleared`, from: word(from) }] : [];
}

/** What one edit did, a sentence for each property. A move in manual order is not worth one. */
export function changesBetween(
  before: TaskChanges,
  after: TaskChanges,
  wording: Wording,
): Change[] {
  // What else differs follows from the move, and is in the terms of two projects.
  if (after.key !== undefined) return [{ kind: "moved", from: before.key ?? "", to: after.key }];

  const changes: Change[] = [];
  for (const kind of ["title", "description", "status"] as const) {
    const [from = "", to] = [before[kind], after[kind]];
    const word = kind === "status" ? wording.status : String;
    if (to !== undefined) changes.push({ kind, from: word(from), to: word(to) });
  }

  const priorities = [before, after].map(({ priority }) => (priority === "none" ? null : priority));
  changes.push(
    ...optional("priority", priorities, wording.priority),
    ...optional("assignee", [before.assignee, after.assignee], wording.person),
    ...optional("due", [before.due, after.due], wording.date),
    ...optional("estimate", [before.estimate, after.estimate], wording.number),
    ...optional("parent", [before.parent, after.parent], String),
    ...optional("recurrence", [before.recurrence, after.recurrence], wording.recurrence),
    ...optional("cycle", [before.cycle, after.cycle], String),
  );

  const added = after.labels?.filter((name) => !before.labels?.includes(name)) ?? [];
  const removed = before.labels?.filter((name) => !after.labels?.includes(name)) ?? [];
  if (added.length > 0)
    changes.push({ kind: "labelsAdded", to: wording.list(added), count: added.length });
  if (removed.length > 0)
    changes.push({ kind: "labelsRemoved", from: wording.list(removed), count: removed.length });

  // A flagged value that is replaced or cleared was still the field's value until then.
  for (const key of Object.keys({ ...after.fields, ...after.invalidFields })) {
    const values = [before, after].map((side) => side.fields?.[key] ?? side.invalidFields?.[key]);
    const found = optional("field", values, (value) => wording.fieldValue(key, value));
    changes.push(...found.map((change) => ({ ...change, field: wording.fieldName(key) })));
  }

  if (after.archived !== undefined)
    changes.push({ kind: after.archived ? "archived" : "unarchived" });
  return changes;
}

/** What an event did to its task. */
export function changesOf(event: WorkspaceEvent, wording: Wording): Change[] {
  if (event.type === "task.updated" && event.data.repeatedAs)
    return [{ kind: "repeated", to: event.data.repeatedAs }];
  if (event.type === "task.created" && event.data.repeats)
    return [{ kind: "repeats", from: event.data.repeats }];
  if (event.type === "task.updated")
    return changesBetween(event.data.before, event.data.after, wording);
  if (event.type === "task.created" && event.source === "import") return [{ kind: "imported" }];
  if (event.type === "task.created")
    return [{ kind: event.source === "form" ? "filed" : "created" }];
  if (event.type === "task.linked")
    return [{ kind: `linked_${event.data.type}`, to: event.data.other.key }];
  if (event.type === "task.unlinked") return [{ kind: "unlinked", from: event.data.other.key }];
  if (event.type === "task.deleted") return [{ kind: "deleted" }];
  return event.type === "task.restored" ? [{ kind: "restored" }] : [];
}
