import * as z from "zod";
import { FieldType, FieldValues } from "../fields/schema.ts";
import { TimeZone } from "../filters/days.ts";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { Priority } from "../tasks/schema.ts";
import { CalendarDate, Instant } from "../values/dates.ts";
import { ImportId } from "../values/ids.ts";
import { line, text } from "../values/text.ts";
import {
  ImportChoices,
  ImportColumn,
  ImportFormat,
  ImportQuestion,
  ImportStatus,
  ImportWarning,
} from "./plan.ts";

/** A file that waits to be imported. An import that starts from it gets the same id. */
export const ImportUpload = z.object({ id: ImportId });
export type ImportUpload = z.infer<typeof ImportUpload>;

export const OneUpload = z.strictObject({ upload: ImportId });
export type OneUpload = z.infer<typeof OneUpload>;

/** `projectName` and `timeZone` are for a project that the import has to make. */
export const PreviewImport = OneUpload.extend({
  project: ProjectKey,
  projectName: line().optional(),
  timeZone: TimeZone.optional(),
  choices: ImportChoices.default({}),
});
export type PreviewImport = z.infer<typeof PreviewImport>;

export const StartImport = PreviewImport.extend({ fileName: text(LIMITS.fileName).default("") });
export type StartImport = z.infer<typeof StartImport>;

/** What became of a file's entries. */
export const ImportCounts = z.object({
  created: z.int(),
  updated: z.int(),
  /** Imported before, and with nothing new to bring. */
  unchanged: z.int(),
  /** Not tasks, or tasks that have been deleted or moved here. The warnings say which. */
  skipped: z.int(),
});
export type ImportCounts = z.infer<typeof ImportCounts>;

/** A task as the file has it. People are named, in `fields` too, and `status` is a key. */
export const ImportSample = z.object({
  row: z.int(),
  outcome: ImportCounts.keyof(),
  key: z.string().nullable(),
  title: z.string(),
  status: z.string().nullable(),
  priority: Priority,
  assignee: z.string().nullable(),
  labels: z.array(z.string()),
  due: CalendarDate.nullable(),
  fields: FieldValues,
  comments: z.int(),
});
export type ImportSample = z.infer<typeof ImportSample>;

/** Someone whom the file names, and the member who gets their work, if one does. */
export const ImportPerson = z.object({
  name: z.string(),
  email: z.string().nullable(),
  member: z.object({ ref: z.string(), name: z.string() }).nullable(),
});
export type ImportPerson = z.infer<typeof ImportPerson>;

/** What an import would do. */
export const ImportOutline = ImportCounts.extend({
  state: z.literal("ready"),
  format: ImportFormat,
  /** Null for a workbook. */
  encoding: z.string().nullable(),
  project: z.object({ key: z.string(), name: z.string(), isNew: z.boolean() }),
  columns: z.array(ImportColumn),
  statuses: z.array(ImportStatus),
  fields: z.array(
    z.object({ key: z.string(), name: z.string(), type: FieldType, isNew: z.boolean() }),
  ),
  people: z.array(ImportPerson),
  /** The first few. */
  tasks: z.array(ImportSample),
  warnings: z.array(ImportWarning),
});
export type ImportOutline = z.infer<typeof ImportOutline>;

/** What an import would do, or what has to be chosen before that can be told. */
export const ImportPreview = z.discriminatedUnion("state", [
  ImportOutline,
  z.object({ state: z.literal("question"), message: z.string(), question: ImportQuestion }),
]);
export type ImportPreview = z.infer<typeof ImportPreview>;

export const ImportState = z.enum(["queued", "running", "done", "failed", "canceled"]);
export type ImportState = z.infer<typeof ImportState>;

/** One file on its way into one project. What it has brought in stays, however it ends. */
export const Import = ImportCounts.extend({
  id: ImportId,
  project: z.string(),
  fileName: z.string(),
  format: ImportFormat,
  state: ImportState,
  /** The tasks in the file. */
  total: z.int(),
  /** How many of them have been stored. */
  stored: z.int(),
  /** How many of them have then been given their parents and links. */
  linked: z.int(),
  /** Why it failed. */
  error: z.string().nullable(),
  starter: z.string(),
  createdAt: Instant,
  finishedAt: Instant.nullable(),
});
export type Import = z.infer<typeof Import>;

/** An import with all that it changed or left out: the file's warnings first, then by row. */
export const ImportReport = Import.extend({ warnings: z.array(ImportWarning) });
export type ImportReport = z.infer<typeof ImportReport>;

export const OneImport = z.strictObject({ import: ImportId });
export type OneImport = z.infer<typeof OneImport>;

export const ListImports = z.strictObject({ project: ProjectKey.optional() });
export type ListImports = z.infer<typeof ListImports>;

/** The newest first. */
export const ImportList = z.object({ items: z.array(Import) });
export type ImportList = z.infer<typeof ImportList>;

/** Whether an import has ended, in whichever way. */
export function isFinished({ state }: Pick<Import, "state">): boolean {
  return state !== "queued" && state !== "running";
}

/** How far an import has got, from 0 to 1. Storing tasks is most of the work. */
export function importProgress(job: Pick<Import, "state" | "total" | "stored" | "linked">): number {
  if (job.state === "done") return 1;
  return job.total === 0 ? 0 : (0.9 * job.stored + 0.1 * job.linked) / job.total;
}
