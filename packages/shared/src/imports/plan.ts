import * as z from "zod";
import { FieldType } from "../fields/schema.ts";
import { StatusCategory, StatusKey } from "../statuses/schema.ts";
import { text } from "../values/text.ts";

/** What a file was found to be. */
export const ImportFormat = z.enum([
  "jira",
  "linear",
  "trello",
  "github",
  "asana",
  "todoist",
  "taskloom",
  "spreadsheet",
]);
export type ImportFormat = z.infer<typeof ImportFormat>;

/** What a column can be read as. `field` is a custom field. */
export const ColumnTarget = z.enum([
  "title",
  "description",
  "status",
  "statusCategory",
  "done",
  "priority",
  "assignee",
  "assigneeEmail",
  "creator",
  "labels",
  "due",
  "estimate",
  "id",
  "key",
  "parent",
  "blocks",
  "blocked_by",
  "relates",
  "duplicates",
  "duplicated_by",
  "comments",
  "created",
  "updated",
  "completed",
  "archived",
  "field",
  "ignore",
]);
export type ColumnTarget = z.infer<typeof ColumnTarget>;

/** The targets that several columns can fill together. */
export const SHARED_TARGETS: readonly ColumnTarget[] = [
  "labels",
  "comments",
  "parent",
  "field",
  "ignore",
  "blocks",
  "blocked_by",
  "relates",
  "duplicates",
  "duplicated_by",
];

/** The encodings that a person is offered. Any other that has a label can be named too. */
export const IMPORT_ENCODINGS = [
  ...["windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254"],
  ...["macintosh", "gb18030", "big5", "shift_jis", "euc-kr", "utf-8"],
];

export const DateOrder = z.enum(["day-first", "month-first"]);
export type DateOrder = z.infer<typeof DateOrder>;

export const DecimalMark = z.enum(["point", "comma"]);
export type DecimalMark = z.infer<typeof DecimalMark>;

const Name = text(1_000);

/** A person's corrections to what was detected. None overrules what the file itself settles. */
export const ImportChoices = z.strictObject({
  dateOrder: DateOrder.optional(),
  decimal: DecimalMark.optional(),
  /** A label of the WHATWG Encoding Standard, such as `windows-1251`. */
  encoding: text(40).optional(),
  sheet: Name.optional(),
  /** By column name. `type` is that of a new custom field. */
  columns: z
    .record(Name, z.strictObject({ target: ColumnTarget, type: FieldType.optional() }))
    .optional(),
  /** From a status's name in the file to the key of one that the project has. */
  statuses: z.record(Name, StatusKey).optional(),
});
export type ImportChoices = z.infer<typeof ImportChoices>;

/** Something that was changed or left out. `row` is as a spreadsheet counts, or a place in a list. */
export const ImportWarning = z.object({ row: z.int().nullable(), message: z.string() });
export type ImportWarning = z.infer<typeof ImportWarning>;

/** A column that holds data, and how it is read. */
export const ImportColumn = z.object({
  name: z.string(),
  target: ColumnTarget,
  /** The type of the custom field that it fills. */
  type: FieldType.nullable(),
  examples: z.array(z.string()),
});
export type ImportColumn = z.infer<typeof ImportColumn>;

/** A status of the file, and the project's status that its tasks get. */
export const ImportStatus = z.object({
  name: z.string(),
  key: z.string(),
  category: StatusCategory,
  isNew: z.boolean(),
  tasks: z.int(),
});
export type ImportStatus = z.infer<typeof ImportStatus>;

/** What only a person can settle: the choice to make, and the answers that it may have. */
export const ImportQuestion = z.object({
  choice: z.enum(["dateOrder", "decimal", "encoding", "sheet", "title"]),
  column: z.string().nullable(),
  answers: z.array(z.string()),
});
export type ImportQuestion = z.infer<typeof ImportQuestion>;
