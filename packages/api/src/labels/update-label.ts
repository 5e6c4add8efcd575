import type { Prisma } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { labelKey, type Label, type OneLabel, type UpdateLabel } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { checkLabelName } from "./create-label.ts";
import { presentLabel } from "./present.ts";
import { say } from "./messages.ts";

/** Renames or recolours a label, on every task that has it. */
export async function updateLabel(work: Work, input: UpdateLabel): Promise<Outcome<Label>> {
  const found = await lockLabel(work, input);
  if (!found.ok) return found;
  const before = found.value;
  const { name = before.name, color = before.color } = input;
  if (name === before.name && color === before.color) return found;
  const free = await checkLabelName(work, name, before);
  if (!free.ok) return free;

  const label = await save(work, before, { name, nameKey: labelKey(name), color });
  work.record({ type: "label.updated", data: { label, before } });
  return ok(label);
}

/** Moves a label to the trash. Tasks stop showing it, and get it back if it is restored. */
export async function deleteLabel(work: Work, input: OneLabel): Promise<Outcome<Label>> {
  const found = await lockLabel(work, input);
  if (!found.ok) return found;
  const label = await save(work, found.value, { trashedAt: work.now, nameKey: null });
  work.record({ type: "label.deleted", data: { label } });
  return ok(label);
}

/** Brings a label back from the trash, unless another has taken its name. */
export async function restoreLabel(work: Work, input: OneLabel): Promise<Outcome<Label>> {
  const found = await lockLabel(work, input, { trashed: true });
  if (!found.ok || found.value.trashedAt === null) return found;
  const free = await checkLabelName(work, found.value.name);
  if (!free.ok) return free;

  const label = await save(work, found.value, {
    trashedAt: null,
    nameKey: labelKey(found.value.name),
  });
  work.record({ type: "label.restored", data: { label } });
  return ok(label);
}

async function lockLabel(
  { db, workspaceId }: Work,
  { label: id }: OneLabel,
  { trashed = false } = {},
): Promise<Outcome<Label>> {
  await db.$executeRaw`
    SELECT FROM label WHERE workspace_id = ${workspaceId}::uuid AND id = ${id}::uuid
    FOR NO KEY UPDATE`;
  const row = await db.label.findUnique({ where: { workspaceId_id: { workspaceId, id } } });
  return row && (trashed || !row.trashedAt)
    ? ok(presentLabel(row))
    : refuse("not_found", say.notFound());
}

async function save(
  { db, workspaceId }: Work,
  { id }: Label,
  data: Prisma.LabelUpdateInput,
): Promise<Label> {
  return presentLabel(
    await db.label.update({ where: { workspaceId_id: { workspaceId, id } }, data }),
  );
}
