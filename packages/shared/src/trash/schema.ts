import * as z from "zod";
import { Field } from "../fields/schema.ts";
import { Label } from "../labels/schema.ts";
import { Project } from "../projects/schema.ts";

/** The trash apart from its tasks, which are listed page by page like any others. */
export const TrashContents = z.object({
  projects: z.array(Project),
  labels: z.array(Label),
  fields: z.array(Field.extend({ project: z.string() })),
});
export type TrashContents = z.infer<typeof TrashContents>;

/** How much was deleted for good. `tasks` includes those of the deleted projects. */
export const EmptiedTrash = z.object({
  tasks: z.int(),
  projects: z.int(),
  labels: z.int(),
  fields: z.int().default(0),
});
export type EmptiedTrash = z.infer<typeof EmptiedTrash>;
