import { pick } from "@taskloom/kit";
import {
  defaultStatus,
  errorMap,
  fieldsOf,
  LIMITS,
  newId,
  personRef,
  statusIn,
  TaskId,
  type FieldChanges,
  type ImportCounts,
  type Project,
  type Task,
  type TaskPatch,
} from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { findImported, sourceOf, type Imported } from "./imported-tasks.ts";
import { loadTasks } from "./load-tasks.ts";
import { Base, fingerprint, judge, mergeLabels } from "./merge.ts";
import { partName, say } from "./messages.ts";
import type { Entry, PackedPlan } from "./packed-plan.ts";
import { withMentions, type People } from "./people.ts";
import type { Warning } from "./warnings.ts";

const PROPERTIES = [
  "title",
  "description",
  "status",
  "priority",
  "assignee",
  "due",
  "estimate",
  "cycle",
  "recurrence",
  "archived",
] as const;

/** What every entry of a file is decided against. */
export interface Setting {
  plan: PackedPlan;
  project: Pick<Project, "id" | "key" | "statuses" | "fields" | "schemaVersion">;
  /** From the file's numbers to the project's. */
  cycles: ReadonlyMap<number, number>;
}

/** What is to become of one entry, its parent and links aside. */
export interface Decision {
  entry: Entry;
  source: string;
  outcome: keyof ImportCounts;
  taskId: TaskId;
  earlier: Imported | undefined;
  before: Task | undefined;
  patch: TaskPatch;
  /** To add, each with the id that it gets here. */
  comments: Entry["comments"];
  /** The new text of comments, by their id here. */
  rewordings: Map<string, string>;
  base: Base;
  warnings: string[];
  keepsEdits: boolean;
}

/** Decides about a batch. It only reads, so a preview and an import cannot disagree. */
export async function decideTasks(
  scope: Scope,
  setting: Setting,
  entries: readonly Entry[],
  people: People,
  { lock = false } = {},
): Promise<Decision[]> {
  const { plan, project } = setting;
  const named = entries.map((entry) => ({
    entry: withMentions(entry, plan, people),
    source: sourceOf(plan.format, entry.id),
  }));
  const sources = named.map(({ source }) => source);
  const imported = await findImported(scope, project.id, sources);
  const taskIds = Array.from(imported.values(), ({ taskId }) => taskId);
  const tasks = await loadTasks(scope, taskIds, { lock });
  const originals = await loadOriginals(scope, plan, entries);
  const bodies = await loadBodies(scope, taskIds);
  const matches = taskIds.length > 0 ? await loadMatches(scope) : new Map<string, string>();
  const personParts = project.fields
    .filter(({ type }) => type === "person")
    .map(({ key }) => `fields.${key}`)
    .concat("assignee");

  return named.map(({ entry, source }) => {
    const earlier = imported.get(source);
    const before = earlier && tasks.get(earlier.taskId);
    const decision: Decision = {
      entry,
      source,
      outcome: "created",
      taskId: TaskId.decode(earlier?.taskId ?? newId()),
      earlier,
      before,
      patch: {},
      comments: [],
      rewordings: new Map(),
      base: earlier?.base ?? Base.parse({}),
      warnings: [...entry.warnings],
      keepsEdits: false,
    };
    if (earlier && before?.project !== project.key) {
      const warnings = [before ? say.moved(before.key) : say.deleted()];
      return { ...decision, outcome: "skipped", warnings };
    }
    const original = originals.get(entry.id);
    if (!earlier && original?.project === project.key) {
      return { ...decision, outcome: "skipped", warnings: [say.alreadyHere(original.key)] };
    }
    // Matching a person to a member is no edit: it is the same person under another name.
    for (const part of personParts) {
      const mark = matches.get(decision.base.values[part] ?? "");
      if (mark !== undefined) decision.base.values[part] = mark;
    }
    const given = valuesOf(entry, setting, people, decision.warnings);
    mergeValues(decision, given, setting);
    mergeComments(decision, bodies);
    const { patch, comments, rewordings } = decision;
    const changes = Object.keys(patch).length + comments.length + rewordings.size;
    if (before) decision.outcome = changes > 0 ? "updated" : "unchanged";
    return decision;
  });
}

/** The warnings of a batch. */
export function warningsOf(decisions: readonly Decision[]): Warning[] {
  const general = decisions.some(({ keepsEdits }) => keepsEdits) ? [say.keptEdits()] : [];
  return [
    ...general.map((message) => ({ row: null, message })),
    ...decisions.flatMap(({ entry: { row }, taskId, warnings }) =>
      warnings.map((message) => ({ row, taskId, message })),
    ),
  ];
}

/** The tasks that these entries were exported from, if that was in this workspace. */
function loadOriginals(
  scope: Scope,
  { format }: PackedPlan,
  entries: readonly Entry[],
): Promise<Map<string, Task>> {
  const own = format === "taskloom" ? entries : [];
  const ids = own.flatMap(({ id }) => TaskId.safeParse(id).data ?? []);
  return loadTasks(scope, ids, { lock: false });
}

async function loadBodies(scope: Scope, taskIds: string[]): Promise<Map<string, string>> {
  if (taskIds.length === 0) return new Map();
  const rows = await scope.db.comment.findMany({
    where: { workspaceId: scope.workspaceId, taskId: { in: taskIds } },
    select: { id: true, body: true },
  });
  return new Map(rows.map(({ id, body }) => [id, body]));
}

/** From the fingerprint of each person who has been matched to that of their member. */
async function loadMatches({ db, workspaceId }: Scope): Promise<Map<string, string>> {
  const rows = await db.person.findMany({
    where: { workspaceId, matchedTo: { not: null } },
    include: { match: true },
  });
  return new Map(
    rows.map((row) => [fingerprint(personRef(row)), fingerprint(personRef(row.match ?? row))]),
  );
}

type Given = TaskPatch & { fields: FieldChanges };

/** What an entry says, as a task would hold it. A value that breaks its field's rules is left out. */
function valuesOf(
  entry: Entry,
  { plan, project, cycles }: Setting,
  people: People,
  warnings: string[],
): Given {
  // Only in a preview is there someone who has not been made.
  const refOf = (id: string): string => people.get(id)?.ref ?? id;
  const schemas = fieldsOf(project).values;
  const fields: FieldChanges = {};
  for (const { key, name, type } of plan.fields) {
    const [value, schema] = [entry.fields[key], schemas.get(key)];
    if (value === undefined) fields[key] = null;
    else if (!schema) warnings.push(say.valueLeftOut(name, say.noField()));
    else if (type === "person") fields[key] = refOf(String(value));
    else {
      const parsed = schema.safeParse(value, { error: errorMap });
      if (parsed.success) fields[key] = parsed.data;
      else warnings.push(say.valueLeftOut(name, parsed.error.issues[0]?.message ?? ""));
    }
  }
  const planned = plan.statuses.find(({ key }) => key === entry.status);
  return {
    ...pick(entry, PROPERTIES),
    ...(entry.assignee && { assignee: refOf(entry.assignee) }),
    ...(entry.cycle && { cycle: cycles.get(entry.cycle) }),
    ...(planned && {
      status: statusIn(project, { status: planned.key, statusCategory: planned.category }).key,
    }),
    fields,
  };
}

function mergeValues(decision: Decision, given: Given, { project }: Setting): void {
  const { entry, before, base, patch, warnings } = decision;

  function takes(name: string, here: unknown, value: unknown, what: () => string): boolean {
    if (value === undefined) return false;
    const mark = fingerprint(value);
    const verdict = before ? judge(base.values[name] ?? "", fingerprint(here), mark) : "taken";
    if (mark !== "" || name in base.values) base.values[name] = mark;
    if (before && verdict === "conflict") warnings.push(say.conflict(before.key, what()));
    decision.keepsEdits ||= verdict === "kept";
    return verdict === "taken";
  }

  // What a new task gets where the file is silent counts as imported: a later file may change it.
  const values: Given = before
    ? given
    : { status: defaultStatus(project).key, priority: "none", archived: false, ...given };
  const taken = PROPERTIES.filter((name) =>
    takes(name, before?.[name], values[name], partName[name]),
  );
  Object.assign(patch, pick(values, taken));

  for (const { key, name, default: preset } of project.fields) {
    const value = before || key in given.fields ? given.fields[key] : preset;
    const here = before?.fields[key] ?? before?.invalidFields[key];
    if (takes(`fields.${key}`, here, value, () => partName.field(name))) {
      (patch.fields ??= {})[key] = value;
    }
  }

  if (!entry.labels) return;
  const current = before?.labels ?? [];
  const { add, remove, base: marks } = mergeLabels(base.labels, current, entry.labels);
  base.labels = marks;
  const room = LIMITS.labelsPerTask - current.length + remove.length;
  if (add.length > room) warnings.push(say.labelsLeftOut(LIMITS.labelsPerTask));
  if (add.length > 0 && room > 0) patch.addLabels = add.slice(0, room);
  if (remove.length > 0) patch.removeLabels = remove;
}

/** A comment that a file lacks stays: exports are often cut short. */
function mergeComments(decision: Decision, bodies: Map<string, string>): void {
  const { entry, before, base } = decision;
  for (const comment of entry.comments) {
    const [name, mark] = [fingerprint(comment.id), fingerprint(comment.body)];
    const [id = newId(), was] = base.comments[name] ?? [];
    const here = bodies.get(id);
    if (was === undefined) decision.comments.push({ ...comment, id });
    else if (here !== undefined && before) {
      const verdict = judge(was, fingerprint(here), mark);
      if (verdict === "taken") decision.rewordings.set(id, comment.body);
      if (verdict === "conflict")
        decision.warnings.push(say.conflict(before.key, partName.comment()));
    }
    base.comments[name] = [id, mark];
  }
}
