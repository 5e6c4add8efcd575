import { assertDefined } from "@taskloom/kit";
import { Workspace, type WorkspaceOverview } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { listRecentCycles } from "../cycles/find-cycles.ts";
import { readHead } from "../events/read-events.ts";
import { listLabels } from "../labels/list-labels.ts";
import { listPeople } from "../members/list-members.ts";
import { listProjects } from "../projects/find-projects.ts";
import { listViews } from "../views/find-views.ts";
import type { Actor } from "../write/work.ts";

/** Everything of a workspace but its tasks. */
export async function loadOverview(scope: Scope, reader: Actor): Promise<WorkspaceOverview> {
  const { db, workspaceId } = scope;
  // The head comes first: a stream from there may repeat what the rest shows, but misses nothing.
  const head = await readHead(scope);
  const [workspace, projects, cycles, labels, views, people] = await Promise.all([
    db.workspace.findUniqueOrThrow({ where: { id: workspaceId } }),
    listProjects(scope),
    listRecentCycles(scope),
    listLabels(scope),
    listViews(scope, reader.id),
    listPeople(scope),
  ]);
  const me = people.find(({ id }) => id === reader.id);
  assertDefined(me, "A member is one of the workspace's people");
  return {
    ...head,
    workspace: Workspace.decode(workspace),
    me,
    role: reader.role,
    projects,
    cycles,
    labels,
    people,
    views,
  };
}
