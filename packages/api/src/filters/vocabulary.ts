import { ok } from "@taskloom/kit";
import {
  filterOfScope,
  isCustomField,
  leavesOf,
  type FilterField,
  type TaskScope,
  type Vocabulary,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { listRecentCycles } from "../cycles/find-cycles.ts";
import { findProject, listProjects } from "../projects/find-projects.ts";
import type { Actor } from "../write/work.ts";
import type { Names } from "./columns.ts";

/** A scope, and the person whom `me` means in it. */
export interface ReaderScope extends Scope {
  actor: Actor;
}

/** The names that `input` may use. People, labels and other projects are read only if it needs them. */
export async function loadVocabulary(
  scope: ReaderScope,
  input: TaskScope,
): Promise<Outcome<Vocabulary & Names>> {
  const { db, workspaceId, actor } = scope;
  const { project, group } = input;
  const filter = filterOfScope(input);
  const leaves = filter.ok ? leavesOf(filter.value) : [];
  const tested = leaves.flatMap((leaf) => (leaf.kind === "term" ? [leaf.field] : []));
  const uses = (...fields: FilterField[]): boolean =>
    // A filter that does not parse is refused with every name at hand, to suggest one.
    !filter.ok || fields.some((field) => tested.includes(field) || field === group?.by);

  const named = project === undefined ? undefined : await findProject(scope, project);
  if (named && !named.ok) return named;
  const needsPeople = uses("assignee", "creator") || tested.some(isCustomField);
  return ok({
    project,
    projects: named && !uses("project") ? [named.value] : await listProjects(scope),
    cycles: uses("cycle") ? await listRecentCycles(scope) : [],
    people: needsPeople ? await db.person.findMany({ where: { workspaceId } }) : [],
    labels: uses("label")
      ? await db.label.findMany({ where: { workspaceId, trashedAt: null } })
      : [],
    me: { id: actor.id, email: actor.ref === actor.id ? null : actor.ref },
  });
}
