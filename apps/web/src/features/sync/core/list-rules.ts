import type { Query, QueryClient } from "@tanstack/react-query";
import { assertDefined } from "@taskloom/kit";
import { compareTasks, inScope, type WorkspaceOverview } from "@taskloom/shared";
import type { ListRules, ListSpec } from "./merge-list.ts";
import { keys } from "./query-keys.ts";

/** The filter and the order of each `tasks.list` query, as functions. */
export interface Rulebook {
  of: (query: Query) => ListRules;
  /** For when `today` has come to mean another day. */
  forget: () => void;
}

/** What a `tasks.list` query is a list of. */
export function specOf(query: Query): ListSpec {
  // The cache forgets its types; only `createTaskLists` makes these queries.
  return query.meta?.spec as ListSpec;
}

/** A filter is parsed once for each list, and again when the names in it may mean something else. */
export function createRulebook(queryClient: QueryClient): Rulebook {
  let bound = new WeakMap<Query, { overview: WorkspaceOverview; rules: ListRules }>();
  return {
    of(query) {
      const overview = queryClient.getQueryData<WorkspaceOverview>(keys.overview);
      assertDefined(overview, "Lists need the workspace's overview");
      const known = bound.get(query);
      if (known?.overview === overview) return known.rules;
      const spec = specOf(query);
      const rules = {
        judge: inScope(spec.scope, overview),
        compare: compareTasks(spec, overview.projects),
      };
      bound.set(query, { overview, rules });
      return rules;
    },
    forget() {
      bound = new WeakMap();
    },
  };
}
