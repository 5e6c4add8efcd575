import {
  hashKey,
  InfiniteQueryObserver,
  type InfiniteData,
  type Query,
  type QueryClient,
} from "@tanstack/react-query";
import { isCustomField, type TaskId, type TaskSummary } from "@taskloom/shared";
import { isRefusal } from "../../../api/failure.ts";
import type { ShownTask } from "../shown-task.ts";
import type { Api } from "./commands.ts";
import { specOf, type Rulebook } from "./list-rules.ts";
import { mergeList, rowsOf, type ListSpec, type Page } from "./merge-list.ts";
import type { Overlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { sameItems } from "./same-items.ts";

const FIRST_PAGE_RETRIES = 2;
const RETRY_DELAY_MS = 2_000;

/** One live list of tasks. */
export interface TaskList {
  state: "loading" | "error" | "ready";
  tasks: ShownTask[];
  error: Error | null;
  hasMore: boolean;
  loadMore: () => void;
  retry: () => void;
}

/** A list that has not been asked for yet. */
export const UNLOADED: TaskList = {
  state: "loading",
  tasks: [],
  error: null,
  hasMore: false,
  loadMore: () => undefined,
  retry: () => undefined,
};

/** The lists of one workspace. */
export interface TaskLists {
  /** Loads a list and keeps it loaded, until the returned function is called. */
  watch: (spec: ListSpec) => () => void;
  /** The list as it stands. It is the same object for as long as nothing in it has changed. */
  read: (spec: ListSpec) => TaskList;
  /** The first page of a list's query with the changes since, and without unconfirmed commands. */
  confirmedPage: (query: Query) => Page | undefined;
}

interface Dependencies {
  api: Api;
  queryClient: QueryClient;
  overlay: Overlay;
  rulebook: Rulebook;
  pageSize: number;
  /** The tasks with unconfirmed commands. A new map means that anything may have changed. */
  pending: () => ReadonlyMap<TaskId, ShownTask>;
}

/** The pages of a `tasks.list` query. A list that is now refused has none that count. */
export function pagesOf({ state }: Query): readonly Page[] | undefined {
  if (state.error && isRefusal(state.error)) return undefined;
  // The cache forgets its types; only `createTaskLists` fills these queries.
  return (state.data as InfiniteData<Page> | undefined)?.pages;
}

/** Keeps each list as an infinite query, and shows it through the overlay and the outbox. */
export function createTaskLists(dependencies: Dependencies): TaskLists {
  const { api, queryClient, overlay, rulebook, pageSize, pending } = dependencies;
  const shown = new WeakMap<Query, { from: unknown[]; list: TaskList }>();

  const inputOf = ({ scope, sort, order, byDay }: ListSpec) => ({
    ...scope,
    sort,
    order,
    ...(!byDay && { limit: pageSize }),
  });

  // A screen reads each of its lists several times for one edit.
  const hashes = new WeakMap<ListSpec, string>();
  function find(spec: ListSpec) {
    const hash = hashes.get(spec) ?? hashKey(keys.list(inputOf(spec)));
    hashes.set(spec, hash);
    return queryClient.getQueryCache().get(hash);
  }

  function observe(spec: ListSpec) {
    return new InfiniteQueryObserver(queryClient, {
      queryKey: keys.list(inputOf(spec)),
      meta: { spec },
      async queryFn({ pageParam: cursor }): Promise<Page> {
        const askedAt = overlay.tick();
        const input = inputOf(spec);
        const page =
          spec.byDay && !isCustomField(input.sort)
            ? api.calendar.tasks.query({ ...input, sort: input.sort })
            : api.tasks.list.query({ ...input, cursor });
        return { ...(await page), askedAt };
      },
      initialPageParam: null,
      getNextPageParam: (page: Page) => page.nextCursor,
      staleTime: Infinity,
      // A list on screen has no place for an error, so it keeps trying.
      retry: (failures, error) =>
        !isRefusal(error) &&
        (failures < FIRST_PAGE_RETRIES || find(spec)?.state.data !== undefined),
      retryDelay: (failures) => Math.min(failures * 500, RETRY_DELAY_MS),
    });
  }

  async function loadMore(spec: ListSpec): Promise<void> {
    const observer = observe(spec);
    const { isFetchingNextPage, isFetching } = observer.getCurrentResult();
    if (isFetchingNextPage) return;
    // The next page continues from the cursor that a reload ends with.
    if (isFetching) await observer.refetch({ cancelRefetch: false });
    await observer.fetchNextPage({ cancelRefetch: false });
  }

  /** Any list with this filter will do, so a card that was found stays when it changes column. */
  function wasFound({ scope }: ListSpec, task: TaskId): boolean {
    return queryClient
      .getQueryCache()
      .findAll({ queryKey: keys.lists, predicate: (query) => specOf(query).scope.q === scope.q })
      .map(pagesOf)
      .some((pages) => pages && rowsOf(pages).has(task));
  }

  function present(spec: ListSpec, query: Query, before: TaskList | undefined): TaskList {
    const pages = pagesOf(query);
    const tasks = pages
      ? mergeList(rulebook.of(query), pages, overlay.changes, pending(), (id) => wasFound(spec, id))
      : [];
    const error = pages ? null : query.state.error;
    const next: TaskList = {
      state: pages ? "ready" : error ? "error" : "loading",
      tasks: before && sameItems(before.tasks, tasks) ? before.tasks : tasks,
      error,
      hasMore: Boolean(pages?.at(-1)?.nextCursor),
      loadMore: before?.loadMore ?? (() => void loadMore(spec)),
      retry: before?.retry ?? (() => void observe(spec).refetch()),
    };
    return before && sameItems(Object.values(before), Object.values(next)) ? before : next;
  }

  return {
    watch: (spec) => observe(spec).subscribe(() => undefined),
    confirmedPage(query) {
      const first = pagesOf(query)?.[0];
      if (!first) return undefined;
      const isHeld = (id: TaskId) => wasFound(specOf(query), id);
      const rows = mergeList(rulebook.of(query), [first], overlay.changes, new Map(), isHeld);
      return { ...first, items: rows.filter((row): row is TaskSummary => row.key !== null) };
    },
    read(spec) {
      const query = find(spec);
      if (!query) return UNLOADED;
      const from = [query.state, pending()];
      const before = shown.get(query);
      if (before && sameItems(before.from, from)) return before.list;
      const list = present(spec, query, before?.list);
      shown.set(query, { from, list });
      return list;
    },
  };
}
