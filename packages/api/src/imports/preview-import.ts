import { ok, pick } from "@taskloom/kit";
import {
  CATEGORY_COLORS,
  FieldId,
  newId,
  ProjectId,
  StatusId,
  type ImportCounts,
  type ImportPreview,
  type ImportSample,
  type PreviewImport,
} from "@taskloom/shared";
import { setImmediate } from "node:timers/promises";
import type { Services } from "../core/context.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { matchCycles } from "./cycles.ts";
import { decideRelations, hasWishes } from "./decide-relations.ts";
import { decideTasks, warningsOf, type Setting } from "./decide-tasks.ts";
import { examineUpload, refusalOf, type Target } from "./destination.ts";
import { batchesOf, type Entry, type PackedPlan } from "./packed-plan.ts";
import { createRoster } from "./people.ts";
import { nameOfNewProject } from "./prepare-project.ts";
import { limitWarnings, listWarnings, type Warning } from "./warnings.ts";

const SAMPLES = 20;
const PEOPLE = 1_000;

/** Makes the decisions that an import would make now, and stores none of them. */
export async function previewImport(
  ctx: Services & { scope: Scope },
  input: PreviewImport,
  signal: AbortSignal | undefined,
): Promise<Outcome<ImportPreview>> {
  const { scope } = ctx;
  const examined = await examineUpload(ctx, input, signal);
  if (!examined.ok) return examined;
  const { reading, project } = examined.value;
  if (!reading.ok) {
    const { message, question } = reading.error;
    return question ? ok({ state: "question", message, question }) : refusalOf(reading);
  }
  const plan = reading.value;
  const foreseen = foresee(examined.value, plan, input.project);
  // A cycle that is still to be made has a number that no task has.
  const cycles = new Map([
    ...plan.cycles.map(({ number }) => [number, -number] as const),
    ...(await matchCycles(scope, foreseen.id, plan.cycles)),
  ]);
  const setting = { plan, project: foreseen, cycles };
  const roster = createRoster(plan);

  const counts: ImportCounts = { created: 0, updated: 0, unchanged: 0, skipped: plan.skipped };
  const samples: ImportSample[] = [];
  const [coming, unchanged] = [new Set<string>(), new Set<number>()];
  const warnings: Warning[] = [];
  let warned = 0;
  async function afterBatch(more: Warning[]): Promise<void> {
    const limited = limitWarnings(more, warned);
    warnings.push(...limited.kept);
    warned = limited.warned;
    await setImmediate();
    signal?.throwIfAborted();
  }

  await afterBatch(plan.warnings);
  for (const entries of batchesOf(plan)) {
    const people = await roster.match(scope, roster.namedIn(entries));
    const decisions = await decideTasks(scope, setting, entries, people);
    for (const { entry, source, outcome } of decisions) {
      counts[outcome] += 1;
      if (outcome === "created") coming.add(source);
      if (outcome === "unchanged") unchanged.add(entry.row);
      if (samples.length < SAMPLES) samples.push(sampleOf(entry, outcome, plan));
    }
    await afterBatch(warningsOf(decisions));
  }
  for (const entries of plan.hasLinks || plan.hasParents ? batchesOf(plan) : []) {
    const decided = await decideRelations(scope, setting, entries, coming);
    for (const { row } of decided.relations.filter(hasWishes)) {
      if (!unchanged.has(row)) continue;
      counts.unchanged -= 1;
      counts.updated += 1;
      const sample = samples.find((each) => each.row === row);
      if (sample) sample.outcome = "updated";
    }
    await afterBatch(decided.warnings);
  }

  const named = plan.people.slice(0, PEOPLE);
  const matches = await roster.match(scope, named);
  return ok({
    state: "ready",
    ...counts,
    ...pick(plan, ["format", "encoding", "columns", "statuses", "fields"]),
    project: {
      key: input.project,
      name: project?.name ?? nameOfNewProject(input, plan),
      isNew: !project,
    },
    people: named.map(({ id, name, email }) => {
      const match = matches.get(id);
      return { name, email, member: match?.role ? pick(match, ["ref", "name"]) : null };
    }),
    tasks: samples,
    warnings: listWarnings(warnings, warned),
  });
}

/** The project as it will be once the import has made what the file needs. */
function foresee(
  { project, destination }: Target,
  plan: PackedPlan,
  key: string,
): Setting["project"] {
  return {
    id: project?.id ?? ProjectId.decode(newId()),
    key,
    statuses: [...destination.statuses, ...plan.statuses.filter(({ isNew }) => isNew)].map(
      (status) => ({
        ...status,
        id: StatusId.decode(newId()),
        color: CATEGORY_COLORS[status.category],
      }),
    ),
    fields: plan.fields.map((field) => ({
      ...field,
      id: FieldId.decode(newId()),
      trashedAt: null,
    })),
    schemaVersion: newId(),
  };
}

function sampleOf(entry: Entry, outcome: ImportSample["outcome"], plan: PackedPlan): ImportSample {
  const nameOf = (id: unknown): string | undefined =>
    plan.people.find((person) => person.id === id)?.name;
  const fields = { ...entry.fields };
  for (const { key, type } of plan.fields) {
    const name = type === "person" ? nameOf(fields[key]) : undefined;
    if (name !== undefined) fields[key] = name;
  }
  return {
    ...pick(entry, ["row", "key", "title"]),
    outcome,
    status: entry.status ?? null,
    priority: entry.priority ?? "none",
    assignee: nameOf(entry.assignee) ?? null,
    labels: entry.labels ?? [],
    due: entry.due ?? null,
    fields,
    comments: entry.comments.length,
  };
}
