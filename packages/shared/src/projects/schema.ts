import * as z from "zod";
import { Field } from "../fields/schema.ts";
import { TimeZone } from "../filters/days.ts";
import { Status } from "../statuses/schema.ts";
import { Color } from "../values/color.ts";
import { Instant } from "../values/dates.ts";
import { ProjectId } from "../values/ids.ts";
import { line } from "../values/text.ts";
import { ProjectKey } from "./key.ts";

/** A project, with its statuses and its custom fields, each in order. */
export const Project = z.object({
  id: ProjectId,
  key: z.string(),
  name: z.string(),
  color: Color,
  /** Decides when a day starts for its cycles and its recurring tasks. */
  timeZone: z.string().default("UTC"),
  statuses: z.array(Status),
  fields: z.array(Field).default([]),
  /** A new random value after each change to the fields: the key of their compiled schema. */
  schemaVersion: z.string().default(""),
  createdAt: Instant,
  trashedAt: Instant.nullable(),
});
export type Project = z.infer<typeof Project>;

export const ProjectList = z.object({ items: z.array(Project) });
export type ProjectList = z.infer<typeof ProjectList>;

export const OneProject = z.strictObject({ project: ProjectKey });
export type OneProject = z.infer<typeof OneProject>;

export const CreateProject = z.strictObject({
  key: ProjectKey,
  name: line(),
  color: Color.optional(),
  timeZone: TimeZone.optional(),
});
export type CreateProject = z.infer<typeof CreateProject>;

export const UpdateProject = OneProject.extend({
  name: line().optional(),
  color: Color.optional(),
  timeZone: TimeZone.optional(),
});
export type UpdateProject = z.infer<typeof UpdateProject>;
