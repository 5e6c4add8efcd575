import {
  type Label,
  labelKey,
  type Person,
  personRef,
  type Project,
  type Status,
  type Task,
  type WorkspaceOverview,
} from "@taskloom/shared";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

/** Finds what a task refers to by name. */
export interface Lookups {
  person: (ref: string | null) => Person | undefined;
  status: (task: Pick<Task, "project" | "status">) => Status | undefined;
  project: (key: string) => Project | undefined;
  label: (name: string) => Label | undefined;
}

// Every row asks, so the indexes are built once for each state of the workspace.
const built = new WeakMap<WorkspaceOverview, Lookups>();

function index(overview: WorkspaceOverview): Lookups {
  const byId = new Map<string | null, Person>(overview.people.map((each) => [each.id, each]));
  // Old events still name someone who has since been matched to a member.
  const people = new Map(
    overview.people.map((person) => [personRef(person), byId.get(person.matchedTo) ?? person]),
  );
  const projects = new Map(overview.projects.map((project) => [project.key, project]));
  const labels = new Map(overview.labels.map((label) => [labelKey(label.name), label]));
  const lookups: Lookups = {
    person: (ref) => (ref === null ? undefined : people.get(ref)),
    status: (task) => projects.get(task.project)?.statuses.find(({ key }) => key === task.status),
    project: (key) => projects.get(key),
    label: (name) => labels.get(labelKey(name)),
  };
  built.set(overview, lookups);
  return lookups;
}

/** The people, projects, statuses and labels of the open workspace, by the names tasks use. */
export function useLookups(): Lookups {
  const overview = useWorkspace();
  return built.get(overview) ?? index(overview);
}
