import {
  addDays,
  type CalendarDate,
  type Condition,
  LabelName,
  LIMITS,
  OPEN_CATEGORIES,
  PersonRef,
  Priority,
  StatusKey,
} from "@taskloom/shared";
import * as z from "zod";

// The rest of the app treats a `Filter` as opaque: it reads one from the URL, writes it back,
// asks for its conditions, and hands it to `FilterBar`.

/** Relative to today, so that a saved link stays true. */
export const DueFilter = z.enum(["overdue", "today", "week", "month", "none"]);
export type DueFilter = z.infer<typeof DueFilter>;

/** A repeated search parameter. A bad value is dropped and the others are kept. */
function each<Value>(value: z.ZodType<Value>) {
  return z.array(z.string()).transform((texts) => {
    const parsed = texts.map((text) => value.safeParse(text === "" ? null : text));
    const values = parsed.flatMap((result) => (result.success ? [result.data] : []));
    return [...new Set(values)].slice(0, LIMITS.page);
  });
}

const Filter = z.object({
  status: each(StatusKey),
  priority: each(Priority),
  assignee: each(PersonRef.nullable()),
  label: each(LabelName.nullable()),
  due: each(DueFilter).transform((values) => values.slice(0, 1)),
});

/** The chosen values of each field, where null means "has none". */
export type Filter = z.infer<typeof Filter>;
export type FilterField = keyof Filter;

/** In the order in which they are shown and written. */
export const FILTER_FIELDS = Filter.keyof().options;

/** Lets every task through. */
export const NO_FILTER: Filter = { status: [], priority: [], assignee: [], label: [], due: [] };

/** The filter in a URL's search parameters. */
export function readFilter(params: URLSearchParams): Filter {
  return Filter.parse(Object.fromEntries(FILTER_FIELDS.map((name) => [name, params.getAll(name)])));
}

/** Replaces the filter in `params`. "None" is an empty value, which no label or person can be. */
export function writeFilter(params: URLSearchParams, filter: Filter): void {
  for (const name of FILTER_FIELDS) {
    params.delete(name);
    for (const value of filter[name]) params.append(name, value ?? "");
  }
}

/** What the server must test for `filter`. */
export function conditionsOf(filter: Filter, today: CalendarDate): Condition[] {
  const choices = [
    { field: "status", in: filter.status },
    { field: "priority", in: filter.priority },
    { field: "assignee", in: filter.assignee },
    { field: "label", in: filter.label },
  ] satisfies Condition[];
  return [
    ...choices.filter((choice) => choice.in.length > 0),
    ...filter.due.flatMap((due) => dueConditions(due, today)),
  ];
}

/** The conditions behind one choice of due date. A finished task is never overdue. */
export function dueConditions(due: DueFilter, today: CalendarDate): Condition[] {
  if (due === "none") return [{ field: "due", within: null }];
  if (due === "overdue") {
    return [
      { field: "due", within: { to: addDays(today, -1) } },
      { field: "category", in: [...OPEN_CATEGORIES] },
    ];
  }
  const days = { today: 0, week: 7, month: 30 }[due];
  return [{ field: "due", within: { from: today, to: addDays(today, days) } }];
}

/** `filter` with other values for one field. */
export function withValues(
  filter: Filter,
  field: FilterField,
  values: readonly (string | null)[],
): Filter {
  return { ...filter, [field]: Filter.shape[field].parse(values.map((value) => value ?? "")) };
}
