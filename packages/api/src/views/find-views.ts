import type { SavedViewRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { SavedView, ViewSettings, type ListViews, type PersonId } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { say } from "./messages.ts";

const include = { project: { select: { key: true } } } as const;

/** The views that `reader` may see. */
function visibleTo({ workspaceId }: Scope, reader: PersonId) {
  return {
    workspaceId,
    OR: [{ shared: true }, { ownerId: reader }],
  };
}

function presentView(row: SavedViewRow & { project: { key: string } | null }): SavedView {
  return SavedView.decode({
    ...ViewSettings.parse(row.settings),
    id: row.id,
    name: row.name,
    project: row.project?.key ?? null,
    shared: row.shared,
    ownerId: row.ownerId,
    trashedAt: row.trashedAt?.toISOString() ?? null,
  });
}

/** The team's views and the reader's own, oldest first. */
export async function listViews(
  scope: Scope,
  reader: PersonId,
  { trashed }: ListViews = { trashed: false },
): Promise<SavedView[]> {
  const rows = await scope.db.savedView.findMany({
    where: { ...visibleTo(scope, reader), trashedAt: trashed ? { not: null } : null },
    include,
    orderBy: { id: "asc" },
  });
  return rows.map(presentView);
}

/** The view with this id. Someone else's personal view is not found; one in the trash only with `trashed`. */
export async function findView(
  scope: Scope,
  reader: PersonId,
  id: string,
  { trashed = false } = {},
): Promise<Outcome<SavedView>> {
  const row = await scope.db.savedView.findFirst({
    where: { ...visibleTo(scope, reader), id, ...(!trashed && { trashedAt: null }) },
    include,
  });
  return row ? ok(presentView(row)) : refuse("not_found", say.notFound(), ["view"]);
}
