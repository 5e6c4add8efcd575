import * as z from "zod";
import { Comment } from "../comments/schema.ts";
import { Cycle } from "../cycles/schema.ts";
import { Person } from "../members/schema.ts";
import { Project } from "../projects/schema.ts";
import { LinkType } from "../structure/schema.ts";
import { Task } from "../tasks/schema.ts";
import { Instant } from "../values/dates.ts";

/** Rises when a reader of the older version would lose or misread something. */
export const EXPORT_VERSION = 1;

/** A task with all that belongs to it. A link names the other task by its key. */
export const ExportedTask = Task.extend({
  comments: z.array(Comment),
  links: z.array(z.object({ type: LinkType, task: z.string() })),
  /** The names of its files, which only a backup holds. */
  attachments: z.array(z.string()).default([]),
});
export type ExportedTask = z.infer<typeof ExportedTask>;

/** Everything in a JSON export but its `tasks`, which follow it. */
export const ExportHead = z.object({
  format: z.literal("taskloom"),
  version: z.int(),
  exportedAt: Instant,
  projects: z.array(Project),
  cycles: z.array(Cycle).default([]),
  people: z.array(Person.pick({ id: true, name: true, email: true })),
});
export type ExportHead = z.infer<typeof ExportHead>;
