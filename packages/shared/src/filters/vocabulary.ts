import { assertNever } from "@taskloom/kit";
import type { Cycle } from "../cycles/schema.ts";
import { kindOf } from "../fields/registry.ts";
import type { Field, FieldType } from "../fields/schema.ts";
import { personRef } from "../members/schema.ts";
import type { Project } from "../projects/schema.ts";
import { StatusCategory } from "../statuses/schema.ts";
import { Priority } from "../tasks/schema.ts";
import type { Color } from "../values/color.ts";
import { fieldNames, valueNames } from "./messages.ts";
import { printValue } from "./print.ts";
import {
  BUILT_IN_FIELDS,
  type BuiltInField,
  type FilterField,
  type FilterOperator,
  type FilterValue,
} from "./tree.ts";

interface Someone {
  id: string;
  email: string | null;
}

/** What the names in a filter can mean. A `WorkspaceOverview` is one. */
export interface Vocabulary {
  projects: readonly Project[];
  /** At least those that are not finished. */
  cycles?: readonly Cycle[] | undefined;
  labels: readonly { name: string; color: Color }[];
  people: readonly (Someone & { name: string })[];
  me: Someone;
  /** Leaves out the statuses and fields of the other projects. */
  project?: string | undefined;
  /** With `timeZone`, decides which day `today` is. They default to the present and to UTC. */
  now?: Date | undefined;
  timeZone?: string | undefined;
}

/** A value that a picker or completion offers. */
export interface FilterChoice {
  value: FilterValue;
  label: string;
  color?: Color;
}

/** A field as a picker or completion offers it. Other values than `choices` may be typed in. */
export interface FilterFieldInfo {
  name: FilterField;
  label: string;
  type: FieldType;
  operators: FilterOperator[];
  choices: FilterChoice[];
}

/** The type of custom field that each built-in field behaves like. */
const BUILT_IN_TYPES: Record<BuiltInField, FieldType> = {
  status: "select",
  priority: "select",
  assignee: "person",
  label: "multi_select",
  due: "date",
  cycle: "select",
  estimate: "number",
  parent: "text",
  blocked: "checkbox",
  project: "select",
  category: "select",
  creator: "person",
  created: "date",
  updated: "date",
  completed: "date",
  title: "text",
  key: "text",
  archived: "checkbox",
};

const COMPARISONS = ["<", "<=", ">", ">="] as const;

/** Whether a built-in field can be compared with `<` and the like. */
export function isOrdered(field: BuiltInField): boolean {
  return field === "priority" || ["date", "number"].includes(BUILT_IN_TYPES[field]);
}

/** The projects whose statuses and fields a filter can name. */
export function projectsOf({
  projects,
  project,
}: Pick<Vocabulary, "projects" | "project">): Project[] {
  return projects.filter(({ key }) => key === (project ?? key));
}

/** The custom fields in reach, or those with `key`: one key may be a field in several projects. */
export function customFieldsOf(
  vocabulary: Pick<Vocabulary, "projects" | "project">,
  key?: string,
): { project: string; field: Field }[] {
  return projectsOf(vocabulary).flatMap((project) =>
    project.fields
      .filter((field) => field.key === (key ?? field.key))
      .map((field) => ({ project: project.key, field })),
  );
}

/** Every field that a filter can test, named in the reader's language. */
export function filterFields(vocabulary: Vocabulary): FilterFieldInfo[] {
  const builtIn = BUILT_IN_FIELDS.map((name): FilterFieldInfo => ({
    name,
    label: fieldNames[name](),
    type: BUILT_IN_TYPES[name],
    operators: operators(isOrdered(name), name === "title"),
    choices: builtInChoices(name, vocabulary),
  }));
  const fields = customFieldsOf(vocabulary).map(({ field }) => field);
  const custom = unique(fields, ({ key }) => key).map(({ key, name, type }): FilterFieldInfo => {
    const alike = fields.filter((field) => field.key === key);
    const able = alike.flatMap((field) => kindOf(field).operators);
    const choices = alike.flatMap((field) => choicesOfType(field, vocabulary));
    return {
      name: `fields.${key}`,
      label: name,
      type,
      operators: operators(able.includes("compare"), able.includes("contains")),
      choices: [...unique(choices, ({ value }) => printValue(value)), empty(), keyword("invalid")],
    };
  });
  return [...builtIn, ...custom];
}

/** The values that a built-in field is known to take. */
export function builtInChoices(field: BuiltInField, vocabulary: Vocabulary): FilterChoice[] {
  const ofType = (): FilterChoice[] =>
    choicesOfType({ type: BUILT_IN_TYPES[field], options: [] }, vocabulary);
  switch (field) {
    case "status": {
      const statuses = projectsOf(vocabulary).flatMap((project) => project.statuses);
      return unique(statuses, ({ key }) => key).map(keyed);
    }
    case "project":
      return vocabulary.projects.map(keyed);
    case "priority":
      return Priority.options.toReversed().map(fixed);
    case "category":
      return StatusCategory.options.map(fixed);
    case "label":
      return [...vocabulary.labels.map((label) => keyed({ ...label, key: label.name })), empty()];
    case "cycle":
      return [fixed("current"), fixed("next"), ...cycleChoices(vocabulary), empty()];
    case "assignee":
    case "creator":
    case "due":
    case "estimate":
    case "parent":
    case "completed":
      return [...ofType(), empty()];
    case "created":
    case "updated":
    case "archived":
    case "blocked":
    case "title":
    case "key":
      return ofType();
    default:
      return assertNever(field);
  }
}

/** Numbers are offered only within one project, where each means one cycle. */
function cycleChoices({ cycles = [], project }: Vocabulary): FilterChoice[] {
  return cycles
    .filter((cycle) => cycle.project === project)
    .map(({ number, name }) => ({ value: String(number), label: name ?? valueNames.cycle(number) }))
    .reverse();
}

function choicesOfType(
  field: Pick<Field, "type" | "options">,
  { people }: Vocabulary,
): FilterChoice[] {
  if (kindOf(field).settings.includes("options")) return field.options;
  if (field.type === "checkbox") return [fixed("true"), fixed("false")];
  if (field.type === "person") {
    return [keyword("me"), ...people.map((each) => ({ value: personRef(each), label: each.name }))];
  }
  if (field.type !== "date") return [];
  return [
    ...(["today", "tomorrow", "yesterday"] as const).map(keyword),
    ...[7, 30].flatMap((days) => [
      { value: { keyword: `today+${days}d` }, label: valueNames.inDays(days) },
      { value: { keyword: `today-${days}d` }, label: valueNames.daysAgo(days) },
    ]),
  ];
}

type Named = Exclude<keyof typeof valueNames, "inDays" | "daysAgo" | "cycle">;

const fixed = (value: Named): FilterChoice => ({ value, label: valueNames[value]() });
const keyword = (word: Named): FilterChoice => ({ ...fixed(word), value: { keyword: word } });
const empty = (): FilterChoice => ({ value: { keyword: "none" }, label: valueNames.empty() });

function keyed({ key, name, color }: { key: string; name: string; color: Color }): FilterChoice {
  return { value: key, label: name, color };
}

function operators(ordered: boolean, text: boolean): FilterOperator[] {
  return [":", ...(text ? (["="] as const) : []), ...(ordered ? COMPARISONS : [])];
}

function unique<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}
