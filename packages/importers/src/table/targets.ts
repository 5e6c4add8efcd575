import {
  Estimate,
  type ColumnTarget,
  type DateOrder,
  type DecimalMark,
  type LinkType,
} from "@taskloom/shared";
import { personText, type Draft } from "../plan/draft.ts";
import type { Session } from "../session.ts";
import type { Cell } from "../values/cell.ts";
import { dayOf, instantOf, readDates } from "../values/dates.ts";
import { splitList } from "../values/lists.ts";
import { readDecimals } from "../values/numbers.ts";
import { booleanOf, categoryOf, priorityOf } from "../values/words.ts";
import { parseDate } from "../values/written-date.ts";
import type { OpenDialect, ReadInstants } from "./dialect.ts";

/** One column, about to be read. */
export interface Source {
  name: string;
  cells: readonly Cell[];
  session: Session;
  dialect: OpenDialect;
  isTool: boolean;
  decimal: DecimalMark | undefined;
  dateOrder: (() => DateOrder | undefined) | undefined;
}

/** Puts one cell into its draft. False if it was not understood. */
type Fill = (draft: Draft, cell: Cell, index: number) => boolean;

/** A target that understands any text. */
function always(
  fill: (draft: Draft, cell: Cell, source: Source) => unknown,
): (source: Source) => Fill {
  return (source) => (draft, cell) => (fill(draft, cell, source), true);
}

function instantsIn({ session, dateOrder }: Source): ReadInstants {
  return (column, cells) =>
    readDates(column, cells, session, dateOrder).map(
      (date) => date && instantOf(date, session.project.timeZone),
    );
}

function moment(property: "createdAt" | "updatedAt" | "completedAt"): (source: Source) => Fill {
  return (source) => {
    const instants = instantsIn(source)(source.name, source.cells);
    return (draft, _, index) => (draft[property] = instants[index] ?? null) !== null;
  };
}

function link(type: LinkType): (source: Source) => Fill {
  return always((draft, { all }) => {
    for (const to of all.flatMap(splitList)) draft.links.push({ type, to });
  });
}

function finish(draft: Draft, isDone: boolean): void {
  draft.status ??= { category: isDone ? "completed" : "unstarted" };
}

/** A spreadsheet that has opened a tool's export may write its id 10001 as `10,001` or `10001.0`. */
function plainId(text: string, isTool: boolean): string {
  const isFormatted = isTool && /^\d+(?:[,.\s']\d{3})*(?:[.,]00?)?$/.test(text);
  return isFormatted ? text.replace(/[.,]00?$/, "").replace(/\D/g, "") : text;
}

function flagOf(text: string): boolean | undefined {
  return /^[01]?$/.test(text) ? text === "1" : booleanOf(text);
}

/** How each target reads its column. They run in this order, and the later ones rely on it. */
export const TARGETS = {
  id: always((draft, { text }, { isTool }) => {
    draft.id = plainId(text, isTool);
    // A team knows its rows by an id such as `REQ-7`, which is their old key unless one follows.
    if (!isTool && /\p{L}/u.test(text)) draft.key = text;
  }),
  key: always((draft, { text }) => (draft.key = text)),
  description: always((draft, { all }, { dialect }) => {
    const text = all.join("\n\n");
    draft.description = dialect.markdown?.(text) ?? text;
  }),
  status: always((draft, { text }) => text && (draft.status = { name: text })),
  statusCategory:
    () =>
    (draft, { text }) => {
      const category = categoryOf(text);
      // Jira has no category for what was dropped, and counts "Won't Do" as done.
      const named = categoryOf(draft.status?.name ?? "");
      const isFiner =
        (named === "canceled" && category === "completed") ||
        (named === "backlog" && category === "unstarted");
      if (category) draft.status = { ...draft.status, category: isFiner ? named : category };
      return category !== undefined;
    },
  done:
    () =>
    (draft, { text }) => {
      const isDone = flagOf(text) ?? (parseDate(text) && true);
      if (isDone !== undefined) finish(draft, isDone);
      return isDone !== undefined;
    },
  completed(source) {
    const fill = moment("completedAt")(source);
    return (draft, cell, index) => {
      const isDone = fill(draft, cell, index) || flagOf(cell.text);
      if (isDone !== undefined) finish(draft, isDone);
      return isDone !== undefined;
    };
  },
  priority:
    () =>
    (draft, { text }) => {
      const priority = priorityOf(text);
      draft.priority = priority ?? "none";
      return priority !== undefined;
    },
  assignee: always(
    (draft, { text }) => (draft.assignee = /^unassigned$/i.test(text) ? null : text || null),
  ),
  assigneeEmail: always((draft, { text }) => (draft.assignee = personText(draft.assignee, text))),
  creator: always((draft, { text }) => (draft.creator = text || null)),
  labels: always(
    (draft, { all }) => (draft.labels = [...(draft.labels ?? []), ...all.flatMap(splitList)]),
  ),
  due({ name, cells, session, dateOrder }) {
    const dates = readDates(name, cells, session, dateOrder);
    return (draft, _, index) => {
      const date = dates[index];
      return (draft.due = (date && dayOf(date, session.project.timeZone)) ?? null) !== null;
    };
  },
  estimate({ name, cells, session, decimal }) {
    const decimals = readDecimals(name, cells, session.choices.decimal ?? decimal);
    return (draft, _, index) =>
      (draft.estimate = Estimate.safeParse(Number(decimals[index])).data ?? null) !== null;
  },
  created: moment("createdAt"),
  updated: moment("updatedAt"),
  archived:
    () =>
    (draft, { text }) => {
      const isArchived = flagOf(text) ?? (parseDate(text) && true);
      draft.archived = isArchived ?? false;
      return isArchived !== undefined;
    },
  parent: always((draft, { text }, { isTool }) => (draft.parent ??= plainId(text, isTool) || null)),
  blocks: link("blocks"),
  blocked_by: link("blocked_by"),
  relates: link("relates"),
  duplicates: link("duplicates"),
  duplicated_by: link("duplicated_by"),
  comments(source) {
    const read = source.dialect.comments?.(source.name, source.cells, instantsIn(source));
    return (draft, { all }, index) => {
      const comments =
        read?.[index] ?? all.map((body) => ({ author: null, body, createdAt: null }));
      draft.comments = draft.comments.concat(comments);
      return true;
    };
  },
} satisfies Record<Exclude<ColumnTarget, "title" | "field" | "ignore">, (source: Source) => Fill>;
