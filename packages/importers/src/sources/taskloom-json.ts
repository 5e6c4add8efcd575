import { omit, pick } from "@taskloom/kit";
import {
  Cycle,
  CycleNumber,
  EXPORT_VERSION,
  ExportedTask,
  ExportHead,
  mentionsIn,
  personRef,
  type FieldRules,
  type FieldValues,
} from "@taskloom/shared";
import * as z from "zod";
import { checked, has } from "../files/json.ts";
import { say } from "../messages.ts";
import { personText, type Draft, type DraftStatus, type Reading } from "../plan/draft.ts";
import { unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import { SoundRecurrence } from "../values/planning.ts";
import { collectExtras } from "./extras.ts";

const Head = ExportHead.extend({
  cycles: z.array(Cycle.extend({ number: CycleNumber })).default([]),
});
const Entry = ExportedTask.extend({ recurrence: SoundRecurrence.nullable().default(null) });

/** Reads Taskloom's own JSON export. The fields and statuses of several projects are merged by key. */
export function readTaskloom(json: unknown, { warn }: Session): Reading | undefined {
  if (!has(json, "format", "version", "tasks") || json.format !== "taskloom") return undefined;
  if (typeof json.version === "number" && json.version > EXPORT_VERSION) {
    throw unreadable(say.newerExport(json.version));
  }
  const { projects, cycles, people } = checked(Head, json, "");
  const tasks = checked(z.array(Entry), json.tasks, "tasks");
  const persons = new Map(
    people.map((person) => [personRef(person), personText(person.name, person.email)]),
  );
  const personOf = (ref: string | null): string | null =>
    ref === null ? null : (persons.get(ref) ?? ref);

  const statuses = new Map<string, DraftStatus>();
  const merged = new Map<string, FieldRules>();
  /** By project and key. */
  const fields = new Map<string, FieldRules>();
  for (const project of projects) {
    for (const status of project.statuses)
      statuses.set(`${project.key} ${status.key}`, omit(status, ["id"]));
    for (const field of project.fields) {
      const kind = `${field.key} ${field.type} ${field.currency ?? ""}`;
      const isTaken = [...merged.values()].some(({ key }) => key === field.key);
      const key = isTaken ? `${field.key}_${project.key}` : field.key;
      const rules = merged.get(kind) ?? { ...omit(field, ["id", "trashedAt"]), key, options: [] };
      const known = new Set(rules.options.map(({ value }) => value));
      rules.options.push(...field.options.filter(({ value }) => !known.has(value)));
      merged.set(kind, rules);
      fields.set(`${project.key} ${field.key}`, rules);
    }
  }

  // Several projects may each have a cycle 1, so theirs are numbered anew.
  const planned = new Map(
    cycles.map(({ project, number, name, startsOn, endsOn, completedAt }, index) => [
      `${project} ${number}`,
      { number: projects.length > 1 ? index + 1 : number, name, startsOn, endsOn, completedAt },
    ]),
  );
  const mentioned = new Set(
    tasks.flatMap(({ description, comments }) =>
      [description, ...comments.map(({ body }) => body)].flatMap(mentionsIn),
    ),
  );

  const extras = collectExtras();
  const invalid = new Set<string>();
  const drafts = tasks.map((task, index): Draft => {
    const values: FieldValues = {};
    for (const [key, value] of Object.entries(task.fields)) {
      const field = fields.get(`${task.project} ${key}`);
      const isPerson = field?.type === "person" && typeof value === "string";
      if (field) values[field.key] = isPerson ? (personOf(value) ?? value) : value;
    }
    const draft: Draft = {
      ...pick(task, ["id", "key", "title", "description", "priority", "labels", "due", "estimate"]),
      ...pick(task, ["archived", "createdAt", "updatedAt", "completedAt", "parent", "recurrence"]),
      cycle: planned.get(`${task.project} ${task.cycle ?? ""}`)?.number ?? null,
      row: index + 1,
      status: statuses.get(`${task.project} ${task.status}`) ?? {
        name: task.status,
        category: task.statusCategory,
      },
      assignee: personOf(task.assignee),
      creator: personOf(task.creator),
      links: task.links.map(({ type, task: to }) => ({ type, to })),
      comments: task.comments.map(({ id, author, body, createdAt }) => ({
        id,
        author: personOf(author),
        body,
        createdAt,
      })),
      fields: values,
    };
    for (const [key, value] of Object.entries(task.invalidFields)) {
      const name = say.asWritten(fields.get(`${task.project} ${key}`)?.name ?? key);
      invalid.add(name);
      extras.set(draft, name, "text", String(value));
    }
    return draft;
  });

  const files = tasks.reduce((count, { attachments }) => count + attachments.length, 0);
  if (files > 0) warn(null, say.attachments(files));
  if (invalid.size > 0) warn(null, say.invalidValues([...invalid]));
  return {
    format: "taskloom",
    name: projects.length === 1 ? (projects[0]?.name ?? null) : null,
    drafts,
    extras: extras.of(drafts),
    skipped: 0,
    statuses: [...statuses.values()],
    fields: [...merged.values()],
    cycles: [...planned.values()],
    mentions: new Map(
      people
        .filter(({ id }) => mentioned.has(id))
        .map(({ id, name, email }) => [id, personText(name, email)]),
    ),
  };
}
