import * as z from "zod";
import { Attachment } from "../attachments/schema.ts";
import { Field } from "../fields/schema.ts";
import { Label } from "../labels/schema.ts";
import { Project } from "../projects/schema.ts";

/** The trash apart from its tasks, which are listed page by page like any others. */
export const TrashContents = z.object({
  projects: z.array(Project),
  labels: z.array(Label),
  fields: z.array(Field.extend({ project: z.string() })),
  /** A page of those deleted last, each with the key of its task. */
  attachments: z.array(Attachment.extend({ task: z.string() })).default([]),
});
export type TrashContents = z.infer<typeof TrashContents>;

/** How much was deleted for good. It includes what the deleted projects and tasks held. */
export const EmptiedTrash = z.object({
  tasks: z.int(),
  projects: z.int(),
  labels: z.int(),
  fields: z.int().default(0),
  attachments: z.int().default(0),
});
export type EmptiedTrash = z.infer<typeof EmptiedTrash>;
