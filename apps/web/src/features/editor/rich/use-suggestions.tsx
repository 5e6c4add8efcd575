import { keepPreviousData } from "@tanstack/react-query";
import type { Node } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useState,
} from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useListbox } from "@/features/filters/use-listbox.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { search } from "@/ui/picker-search.ts";
import { isComposing } from "@/ui/shortcut.ts";
import { schema } from "../model/schema.ts";
import { hasMark } from "./commands.ts";

const ROWS = 8;
const PAUSE_MS = 120;
/** Not straight after a Latin word, as in an email address. Chinese puts no space before it. */
const TRIGGER = /(?<![\w/&#@])([@#＠])((?:[^\s@#\ufffc][^@#\ufffc]{0,39})?)$/;

interface Choice {
  key: string;
  icon: ReactNode;
  text: string;
  note: string;
  node: Node;
}

/** An open picker. */
export interface Suggestions {
  view: EditorView;
  /** The position of its sign. */
  from: number;
  listbox: ReturnType<typeof useListbox<Choice>>;
  choices: Choice[];
  /** What to say while there are no choices. */
  status: string;
  textbox: ComponentProps<"div">;
  onKeyDown: (event: KeyboardEvent) => void;
}

function triggerIn(
  state: EditorState,
): { isTask: boolean; query: string; from: number } | undefined {
  const { $from, empty } = state.selection;
  if (!empty || $from.parent.type.spec.code || hasMark(state, schema.marks.code)) return undefined;
  const before = $from.parent.textBetween(
    Math.max(0, $from.parentOffset - 50),
    $from.parentOffset,
    null,
    "\ufffc",
  );
  const [typed, sign, query = ""] = TRIGGER.exec(before) ?? [];
  return typed === undefined
    ? undefined
    : { isTask: sign === "#", query, from: $from.pos - typed.length };
}

function usePeople(query: string | undefined): Choice[] {
  const { people } = useWorkspace();
  if (query === undefined) return [];
  const members = people.filter(({ role }) => role !== null);
  return search(members, query, ({ name, email }) => `${name} ${email?.split("@")[0] ?? ""}`)
    .slice(0, ROWS)
    .map(({ id, name, email }) => ({
      key: id,
      icon: <Avatar name={name} />,
      text: name,
      note: email ?? "",
      node: schema.nodes.mention.create({ id, name }),
    }));
}

function useTasks(query: string): { choices: Choice[]; isCurrent: boolean; failed: boolean } {
  const lookups = useLookups();
  const [q, setQ] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setQ(query), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [query]);
  const { data, isError, isPlaceholderData } = trpc.tasks.search.useQuery(
    { q, limit: ROWS },
    { enabled: q !== "", placeholderData: keepPreviousData, gcTime: 0 },
  );
  const choices = (query === "" || q === "" ? [] : (data?.items ?? [])).map(({ task }) => ({
    key: task.id,
    icon: <StatusIcon status={lookups.status(task)} />,
    text: task.title,
    note: task.key,
    node: schema.text(task.key),
  }));
  return {
    choices,
    isCurrent: q === query && data !== undefined && !isPlaceholderData,
    failed: isError,
  };
}

/** The picker of people after `@`, or of tasks after `#`, if the caret is behind one of those. */
export function useSuggestions(
  view: EditorView | undefined,
  state: EditorState | undefined,
): Suggestions | undefined {
  const t = useTranslations();
  const [dismissedAt, setDismissedAt] = useState<number>();
  const found = state && triggerIn(state);
  if (!found && dismissedAt !== undefined) setDismissedAt(undefined);
  const trigger = found?.from === dismissedAt ? undefined : found;

  const people = usePeople(trigger?.isTask === false ? trigger.query : undefined);
  const tasks = useTasks(trigger?.isTask ? trigger.query.trim() : "");
  const choices = trigger?.isTask ? tasks.choices : people;

  function pick({ node }: Choice) {
    if (!view || !trigger) return;
    const { tr, selection } = view.state;
    view.dispatch(
      tr.replaceWith(trigger.from, selection.from, [node, schema.text(" ")]).scrollIntoView(),
    );
  }
  const label = t(trigger?.isTask ? "editor.tasks" : "editor.people");
  const listbox = useListbox({
    label,
    items: choices,
    keyOf: ({ key }) => key,
    eager: true,
    onPick: pick,
  });

  // With a space in it and nothing found, it was the start of a sentence and no search.
  if (!view || !trigger || (choices.length === 0 && trigger.query.includes(" "))) return undefined;
  const isWaiting = trigger.isTask && trigger.query !== "" && !tasks.isCurrent && !tasks.failed;

  function status(): string {
    if (!trigger?.isTask) return t("ui.noMatches");
    if (trigger.query === "") return t("editor.findTask");
    return t(
      isWaiting ? "editor.searching" : tasks.failed ? "editor.searchFailed" : "ui.noMatches",
    );
  }

  return {
    view,
    from: trigger.from,
    listbox,
    choices,
    status: status(),
    textbox: {
      "aria-autocomplete": "list",
      "aria-controls": listbox.list.id,
      "aria-activedescendant": listbox.input["aria-activedescendant"],
    },
    onKeyDown(event) {
      if (isComposing(event.nativeEvent) || event.metaKey || event.ctrlKey || event.shiftKey)
        return;
      const chooses = event.key === "Enter" || event.key === "Tab";
      if (event.key === "Escape") setDismissedAt(trigger.from);
      else if (!chooses || !listbox.active) {
        listbox.onKeyDown(event);
        return;
      }
      // The choices on show are those of an earlier text.
      else if (!isWaiting) pick(listbox.active);
      event.preventDefault();
    },
  };
}
