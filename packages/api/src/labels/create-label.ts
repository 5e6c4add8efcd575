import { ok } from "@taskloom/kit";
import { colorFor, labelKey, newId, type CreateLabel, type Label } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { readAhead, recall, withMemory } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import type { Change } from "../write/work.ts";
import { presentLabel } from "./present.ts";
import { say } from "./messages.ts";

/** Makes a label. */
export async function createLabel(work: Change, input: CreateLabel): Promise<Outcome<Label>> {
  const free = await checkLabelName(work, input.name);
  return free.ok ? ok(await insert(work, input)) : free;
}

/** The labels with these names, in the same order. Those that do not exist yet are made. */
export async function ensureLabels(work: Change, names: readonly string[]): Promise<Label[]> {
  const remembering = withMemory(work);
  await readLabels(remembering, names);
  const labels: Label[] = [];
  for (const name of names) {
    labels.push(await recall(remembering, `label ${labelKey(name)}`, () => insert(work, { name })));
  }
  return labels;
}

/** Has `scope` remember those of the labels with these names that exist. */
export function readLabels(scope: Scope, names: readonly string[]): Promise<void> {
  return readAhead(scope, "label", names.map(labelKey), async (keys) => {
    const where = { workspaceId: scope.workspaceId, nameKey: { in: keys } };
    const rows = await scope.db.label.findMany({ where });
    return rows.map((row) => [labelKey(row.name), presentLabel(row)]);
  });
}

/** Refuses a name that a label other than `self` has, in any case. */
export async function checkLabelName(
  { db, workspaceId }: Scope,
  name: string,
  self?: Label,
): Promise<Outcome<undefined>> {
  const holder = await db.label.findFirst({ where: { workspaceId, nameKey: labelKey(name) } });
  return holder && holder.id !== self?.id
    ? refuse("conflict", say.nameTaken(holder.name), ["name"])
    : ok();
}

async function insert(
  { db, workspaceId, record }: Change,
  { name, color = colorFor(labelKey(name)) }: CreateLabel,
): Promise<Label> {
  const data = { workspaceId, id: newId(), name, nameKey: labelKey(name), color };
  const label = presentLabel(await db.label.create({ data }));
  record({ type: "label.created", data: { label } });
  return label;
}
