import { ok } from "@taskloom/kit";
import { colorFor, Label, labelKey, newId, type CreateLabel } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { readAhead, recall, withMemory, type Lookup } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { instant, jsonOf, sql, type Sql } from "../core/sql.ts";
import type { Change } from "../write/work.ts";
import { presentLabel } from "./present.ts";
import { say } from "./messages.ts";

const labelJson = jsonOf({
  id: sql`id`,
  name: sql`name`,
  color: sql`color`,
  trashedAt: instant(sql`trashed_at`),
} satisfies Record<keyof Label, Sql>);

/** Makes a label. */
export async function createLabel(work: Change, input: CreateLabel): Promise<Outcome<Label>> {
  const free = await checkLabelName(work, input.name);
  return free.ok ? ok(await insert(work, input)) : free;
}

/** The labels with these names, in the same order. Those that do not exist yet are made. */
export async function ensureLabels(work: Change, names: readonly string[]): Promise<Label[]> {
  const remembering = withMemory(work);
  await readAhead(remembering, [labelsNamed(work, names)]);
  const labels: Label[] = [];
  for (const name of names) {
    labels.push(await recall(remembering, `label ${labelKey(name)}`, () => insert(work, { name })));
  }
  return labels;
}

/** Those of the labels with these names that exist, for `ensureLabels`. */
export function labelsNamed({ workspaceId }: Scope, names: readonly string[]): Lookup {
  return {
    kind: "label",
    names: names.map(labelKey),
    select: (keys) => sql`
      SELECT name_key AS name, ${labelJson}::text AS json FROM label
      WHERE workspace_id = ${workspaceId}::uuid AND name_key = ANY(${keys})`,
    parse: (json) => Label.parse(JSON.parse(json)),
  };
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
