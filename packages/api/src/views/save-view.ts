import { isDefined, ok } from "@taskloom/kit";
import {
  can,
  canEditView,
  filterOfScope,
  isCustomField,
  LIMITS,
  newId,
  projectsOf,
  SavedView,
  TaskScope,
  ViewSettings,
  type CreateView,
  type OneView,
  type UpdateView,
} from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { refuse, type Outcome } from "../core/outcome.ts";
import { loadVocabulary } from "../filters/vocabulary.ts";
import type { Work } from "../write/work.ts";
import { findView } from "./find-views.ts";
import { say } from "./messages.ts";
import { findFields } from "./scope-sql.ts";

const DEFAULTS: ViewSettings = {
  q: "",
  layout: "list",
  groupBy: null,
  sort: "created",
  order: "asc",
  columns: null,
  archived: false,
};

/** Saves a view, for its maker alone unless it is `shared`. */
export async function createView(work: Work, input: CreateView): Promise<Outcome<SavedView>> {
  const { db, workspaceId, actor } = work;
  const blank = { id: newId(), project: null, shared: false, ownerId: actor.id, trashedAt: null };
  const view = SavedView.parse({ ...DEFAULTS, ...blank, ...given(input) });
  if (input.id && (await db.savedView.count({ where: { workspaceId, id: view.id } })) > 0) {
    return refuse("conflict", say.idTaken(), ["id"]);
  }
  const allowed = await checkRoom(work, view);
  if (!allowed.ok) return allowed;
  const projectId = await checkNames(work, view.project, input);
  if (!projectId.ok) return projectId;

  const owner = { workspaceId, id: view.id, ownerId: actor.id, projectId: projectId.value };
  await db.savedView.createMany({ data: { ...owner, ...columnsOf(view) } });
  work.record({ type: "view.created", data: { view } });
  return ok(view);
}

/** Changes only what the input names, so a view whose field has gone can still be renamed. */
export async function updateView(
  work: Work,
  { view: id, ...patch }: UpdateView,
): Promise<Outcome<SavedView>> {
  const found = await lockView(work, id);
  if (!found.ok) return found;
  const before = found.value;
  const view = SavedView.parse({ ...before, ...given(patch) });
  if (isDeepStrictEqual(view, before)) return ok(before);
  const checked = await checkNames(work, view.project, patch);
  if (!checked.ok) return checked;

  if (view.shared === before.shared) {
    work.record({ type: "view.updated", data: { view, before } });
  } else {
    if (view.ownerId !== work.actor.id) return refuse("forbidden", say.ownerOnly(), ["shared"]);
    const allowed = await checkRoom(work, view);
    if (!allowed.ok) return allowed;
    // Its readers change, and none may be sent the state that was not for them.
    work.record({ type: "view.deleted", data: { view: before } });
    work.record({ type: "view.created", data: { view } });
  }
  return store(work, view);
}

/** Moves a view to the trash. */
export async function deleteView(work: Work, input: OneView): Promise<Outcome<SavedView>> {
  const found = await lockView(work, input.view);
  if (!found.ok) return found;
  const view = { ...found.value, trashedAt: work.now.toISOString() };
  work.record({ type: "view.deleted", data: { view } });
  return store(work, view);
}

/** Brings a view back from the trash. */
export async function restoreView(work: Work, input: OneView): Promise<Outcome<SavedView>> {
  const found = await lockView(work, input.view, { trashed: true });
  if (!found.ok || found.value.trashedAt === null) return found;
  const view = { ...found.value, trashedAt: null };
  const allowed = await checkRoom(work, view);
  if (!allowed.ok) return allowed;
  work.record({ type: "view.restored", data: { view } });
  return store(work, view);
}

async function lockView(
  work: Work,
  id: string,
  options?: { trashed: boolean },
): Promise<Outcome<SavedView>> {
  await work.db.$executeRaw`
    SELECT FROM saved_view WHERE workspace_id = ${work.workspaceId}::uuid AND id = ${id}::uuid FOR UPDATE`;
  const found = await findView(work, work.actor.id, id, options);
  return found.ok && !canEditView(work.actor, found.value)
    ? refuse("forbidden", say.teamOnly())
    : found;
}

/** Whether `view` may join the team's views, or its owner's. */
async function checkRoom(
  { db, workspaceId, actor }: Work,
  view: SavedView,
): Promise<Outcome<null>> {
  const { shared, ownerId } = view;
  if (shared && !can(actor.role, "view.share"))
    return refuse("forbidden", say.teamOnly(), ["shared"]);
  const where = { workspaceId, shared, trashedAt: null, ...(!shared && { ownerId }) };
  const full = (await db.savedView.count({ where })) >= LIMITS.savedViews;
  return full ? refuse("invalid", say.tooMany(LIMITS.savedViews)) : ok(null);
}

/** Checks that the project and the names in `settings` exist, and gives the project's id. */
async function checkNames(
  work: Work,
  project: string | null,
  { q, sort, groupBy, columns }: Omit<UpdateView, "view">,
): Promise<Outcome<string | null>> {
  const scope = TaskScope.parse({ q, project: project ?? undefined });
  const vocabulary = await loadVocabulary(work, scope);
  if (!vocabulary.ok) return vocabulary;
  const filter = filterOfScope(scope, vocabulary.value);
  if (!filter.ok) return filter;

  const projects = projectsOf(vocabulary.value);
  const named = { sort: [sort], groupBy: [groupBy], columns: columns ?? [] };
  for (const [path, names] of Object.entries(named)) {
    for (const name of names.filter(isDefined).filter(isCustomField)) {
      const fields = findFields(projects, name, path);
      if (!fields.ok) return fields;
    }
  }
  return ok(projects.find(({ key }) => key === project)?.id ?? null);
}

function given(input: object): object {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== undefined));
}

function columnsOf(
  view: SavedView,
): Pick<SavedView, "name" | "shared" | "trashedAt"> & { settings: ViewSettings } {
  const { name, shared, trashedAt } = view;
  return { name, shared, trashedAt, settings: ViewSettings.parse(view) };
}

async function store({ db, workspaceId }: Work, view: SavedView): Promise<Outcome<SavedView>> {
  await db.savedView.updateMany({ where: { workspaceId, id: view.id }, data: columnsOf(view) });
  return ok(view);
}
