import type { SavedView, TaskScope } from "@taskloom/shared";
import { CalendarDays, Columns3, Inbox, Keyboard, List, Plus, SearchX } from "lucide-react";
import { type ComponentType, type ReactNode, useMemo } from "react";
import { useTranslations } from "use-intl";
import { type Action, useActions } from "@/features/actions/registry.ts";
import { showShortcuts } from "@/features/actions/sheet-store.ts";
import { ExportMenu } from "@/features/exports/export-menu.tsx";
import { FilterBar } from "@/features/filters/filter-bar.tsx";
import { useVocabulary } from "@/features/filters/use-vocabulary.ts";
import { useSelection } from "@/features/selection/selection-store.ts";
import { useTaskCounts } from "@/features/sync/use-task-counts.ts";
import { useCreateDefaults, useQuickCreate } from "@/features/tasks/quick-create-store.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { PageHeader } from "@/ui/page-header.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Tooltip } from "@/ui/tooltip.tsx";
import { Board } from "./board/board.tsx";
import { CountToggles } from "./count-toggles.tsx";
import { DisplayOptions } from "./display-options.tsx";
import type { LayoutProps } from "./layout-props.ts";
import { LazyCalendar } from "./lazy-calendar.tsx";
import { LazyList } from "./lazy-list.tsx";
import { ColumnHeaders } from "./list/column-headers.tsx";
import { settingsOf } from "./saved/settings-of.ts";
import { ViewActions } from "./saved/view-actions.tsx";
import { defaultsFor, SUBSET_FILTERS } from "./scope.ts";
import { usableView } from "./usable-view.ts";
import { useView } from "./use-view.ts";
import { ViewNotices } from "./view-notices.tsx";
import type { ViewOptions } from "./view.ts";

const useBar = lazyModule(() => import("@/features/selection/selection-bar.tsx"));

const LAYOUT_ICONS = { board: <Columns3 />, list: <List />, calendar: <CalendarDays /> };

interface TasksScreenProps {
  title: string;
  icon: ReactNode;
  /** After the title. */
  badge?: ReactNode;
  /** More controls for the header. */
  actions?: ReactNode;
  /** Between the header and the toolbar. */
  summary?: ReactNode;
  options: ViewOptions;
  /** Without one, the page is about every project. */
  project?: string | undefined;
  /** Selects the tasks that the page is about, before the reader filters them. */
  base?: string;
  saved?: SavedView;
  /** A page that may open as a list brings it along, so that its rows wait for no more code. */
  list?: ComponentType<LayoutProps>;
  /** What to say when there are none. */
  blank: { title: string; description: string; action?: ReactNode };
}

/** A page of tasks: its header, its toolbar, and the board or list that the URL asks for. */
export function TasksScreen(props: TasksScreenProps) {
  const { title, icon, badge, actions, options, project, base, saved, blank } = props;
  const t = useTranslations("views");
  const words = useTranslations("actions");
  const { id, view: asked, change, reset } = useView(options);
  const vocabulary = useVocabulary(project);
  const usable = useMemo(() => usableView(asked, vocabulary), [asked, vocabulary]);
  const { view } = usable;
  const quickCreate = useQuickCreate();
  const canCreate = useCan("task.write") && vocabulary.projects.length > 0;

  const isBoard = view.layout === "board";
  const { timeZone } = vocabulary;
  const [filtered, scope] = useMemo(() => {
    const { q, archived, show } = view;
    const within = base === undefined ? [] : [base];
    const all: TaskScope = { project, q, within, timeZone, archived, trashed: false };
    return [all, show ? { ...all, within: [...within, SUBSET_FILTERS[show]] } : all];
  }, [project, base, view, timeZone]);
  useCreateDefaults(defaultsFor(scope, vocabulary));

  // The header's counts stay put when one is pressed. Until then, these two are one query.
  const groupBy = isBoard
    ? "status"
    : view.layout === "calendar" || view.group === "none"
      ? undefined
      : view.group;
  const totals = useTaskCounts(filtered, groupBy);
  const counts = useTaskCounts(scope, groupBy);

  const bar = useBar(useSelection(({ tasks }) => tasks.size > 0));
  const { layouts } = options;
  const nextLayout = layouts[layouts.indexOf(view.layout) + 1] ?? layouts[0];
  useActions([
    layouts.length > 1 && {
      id: "nextLayout",
      group: "view",
      label: words("nextLayout"),
      keys: "mod+b",
      keysOnly: true,
      run: () => change({ layout: nextLayout }),
    },
    ...layouts.map(
      (layout): Action | false =>
        layout !== view.layout && {
          id: `layout ${layout}`,
          group: "view",
          label: words("layout", { layout: t(`layout.${layout}`) }),
          icon: LAYOUT_ICONS[layout],
          run: () => change({ layout }),
        },
    ),
  ]);

  const empty =
    (view.q !== "" && asked.q !== options.usual.q) || view.show !== null ? (
      <EmptyState
        icon={<SearchX />}
        title={t("empty.filtered")}
        description={t("empty.filteredHint")}
        action={<Button onClick={() => change({ q: "", show: null })}>{t("empty.showAll")}</Button>}
      />
    ) : (
      <EmptyState
        icon={<Inbox />}
        {...blank}
        action={
          canCreate && (
            <>
              <Button variant="primary" onClick={() => quickCreate.open()}>
                {t("empty.create")}
              </Button>
              {blank.action}
            </>
          )
        }
      />
    );

  const Layout = { board: Board, list: props.list ?? LazyList, calendar: LazyCalendar }[
    view.layout
  ];
  return (
    <div className="@container flex min-h-0 flex-1 flex-col">
      <PageHeader
        title={title}
        icon={icon}
        actions={
          <>
            <ViewActions
              saved={saved}
              project={project}
              settings={settingsOf(view, base)}
              changed={id !== ""}
              onReset={reset}
            />
            {options.layouts.length > 1 && (
              <div className="flex @max-2xl:[&_label>span]:sr-only">
                <SegmentedControl
                  label={t("layout.label")}
                  options={options.layouts.map((value) => ({
                    value,
                    label: t(`layout.${value}`),
                    icon: LAYOUT_ICONS[value],
                  }))}
                  value={view.layout}
                  onChange={(layout) => change({ layout })}
                />
              </div>
            )}
            {actions}
            {canCreate && (
              <Tooltip label={t("newTask")} shortcut="c">
                <Button variant="primary" size="sm" onClick={() => quickCreate.open()}>
                  <Plus />
                  <span className="pr-0.5 @max-lg:sr-only">{t("newTask")}</span>
                </Button>
              </Tooltip>
            )}
          </>
        }
      >
        {badge}
      </PageHeader>
      {props.summary}
      <div className="flex shrink-0 flex-wrap items-start gap-1.5 border-b px-2 py-1.5">
        <FilterBar
          vocabulary={vocabulary}
          value={asked.q}
          onChange={(q, how) => change({ q }, how)}
        />
        <div className="ml-auto flex min-w-0 items-center justify-end gap-1 pr-2 @max-3xl:flex-1 @max-lg:pr-0">
          <CountToggles counts={totals} value={view.show} onChange={(show) => change({ show })} />
          <DisplayOptions options={options} vocabulary={vocabulary} view={view} onChange={change} />
          <ExportMenu scope={scope} view={view} />
          <IconButton
            label={words("shortcuts")}
            shortcut="?"
            className="@max-lg:hidden pointer-coarse:hidden"
            onClick={showShortcuts}
          >
            <Keyboard />
          </IconButton>
        </div>
      </div>
      <ViewNotices
        problem={usable.problem}
        missing={usable.missing}
        moreGroups={counts?.moreGroups === true}
        onRepair={() => change(view)}
      />
      <ColumnHeaders vocabulary={vocabulary} view={view} onChange={change}>
        {/* Another view starts at its top, with nothing requested. */}
        <Layout
          key={JSON.stringify({ ...view, columns: null })}
          {...{ vocabulary, scope, view, counts, empty }}
          onChange={change}
        />
      </ColumnHeaders>
      {bar && <bar.SelectionBar scope={scope} vocabulary={vocabulary} />}
    </div>
  );
}
