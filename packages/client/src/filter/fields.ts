import type { BuiltInField, Priority, StatusCategory } from "@taskloom/shared";
import type { FieldsOf, IfKnown, ProjectOf, StatusOf, WorkspaceTypes } from "../workspace.ts";

/** Whoever the token belongs to. The text `"me"` is only someone of that name. */
export const me = { keyword: "me" } as const;

/** A day that is worked out when the filter is run. */
export interface RelativeDay {
  readonly keyword: `today${string}`;
}

/** Today, or so many days, weeks, months or years from it: `today(-2, "w")`. */
export function today(offset = 0, unit: "d" | "w" | "m" | "y" = "d"): RelativeDay {
  if (!Number.isInteger(offset)) throw new RangeError(`offset must be whole, got ${offset}`);
  return { keyword: offset === 0 ? "today" : `today${offset > 0 ? "+" : ""}${offset}${unit}` };
}

type Person = string | typeof me;
type Day = string | RelativeDay;

/** The values that a field is tested against, and the tests it has besides `is`. */
interface Tested<Value, Test extends "compare" | "contains" | "empty" = never> {
  value: Value;
  tests: Test;
}

type Anything = Tested<string | number | boolean | Person | Day, "compare" | "contains" | "empty">;

interface BuiltIn<W extends WorkspaceTypes, P extends ProjectOf<W>> {
  status: Tested<StatusOf<W, P>>;
  category: Tested<StatusCategory>;
  priority: Tested<Priority, "compare">;
  project: Tested<P>;
  assignee: Tested<Person, "empty">;
  creator: Tested<Person, "empty">;
  label: Tested<string, "empty">;
  due: Tested<Day, "compare" | "empty">;
  cycle: Tested<number | "current" | "next", "empty">;
  estimate: Tested<number, "compare" | "empty">;
  parent: Tested<string, "empty">;
  blocked: Tested<boolean>;
  completed: Tested<Day, "compare" | "empty">;
  created: Tested<Day, "compare">;
  updated: Tested<Day, "compare">;
  title: Tested<string, "contains">;
  key: Tested<string>;
  archived: Tested<boolean>;
}

interface ByType<Option> {
  text: Tested<string, "contains" | "empty">;
  url: Tested<string, "contains" | "empty">;
  email: Tested<string, "contains" | "empty">;
  number: Tested<number, "compare" | "empty">;
  /** Filters are in major units. As text, `"12.50"` cannot be mixed up with a task's 1250. */
  money: Tested<`${number}`, "compare" | "empty">;
  date: Tested<Day, "compare" | "empty">;
  select: Tested<Option, "compare" | "empty">;
  multi_select: Tested<Option, "empty">;
  checkbox: Tested<boolean, "empty">;
  person: Tested<Person, "empty">;
}

type Custom<Field> = Field extends { type: infer Type extends keyof ByType<never> }
  ? ByType<Field extends { options: infer Option } ? Option : never>[Type]
  : Anything;

type CustomEntries<W extends WorkspaceTypes, P extends ProjectOf<W>> = P extends unknown
  ? {
      [Key in keyof FieldsOf<W, P> & string]: [`fields.${Key}`, Custom<FieldsOf<W, P>[Key]>];
    }[keyof FieldsOf<W, P> & string]
  : never;

/** Everything that a filter over the projects `P` can test. */
export type FilterFields<W extends WorkspaceTypes, P extends ProjectOf<W>> = {
  [Name in BuiltInField]: Name extends keyof BuiltIn<W, P> ? BuiltIn<W, P>[Name] : Anything;
} & IfKnown<
  W,
  { [Entry in CustomEntries<W, P> as Entry[0]]: Entry[1] },
  Record<`fields.${string}`, Anything>
>;

/** The names among `Fields` that have this test. */
export type Having<Fields, Test> = {
  [
    Name in keyof Fields as Test extends Fields[Name]["tests" & keyof Fields[Name]] ? Name : never
  ]: Fields[Name];
};

/** What the field `Name` is tested against. */
export type ValueFor<Fields, Name> = Fields[Name & keyof Fields] extends infer Field
  ? Field extends { value: infer Value }
    ? Value
    : never
  : never;
