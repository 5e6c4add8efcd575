import * as z from "zod";
import { Status } from "../statuses/schema.ts";
import { Color } from "../values/color.ts";
import { Instant } from "../values/dates.ts";
import { ProjectId } from "../values/ids.ts";
import { line } from "../values/text.ts";
import { ProjectKey } from "./key.ts";

/** A project, with its statuses in board order. */
export const Project = z.object({
  id: ProjectId,
  key: z.string(),
  name: z.string(),
  color: Color,
  statuses: z.array(Status),
  createdAt: Instant,
  trashedAt: Instant.nullable(),
});
export type Project = z.infer<typeof Project>;

export const OneProject = z.strictObject({ project: ProjectKey });
export type OneProject = z.infer<typeof OneProject>;

export const CreateProject = z.strictObject({
  key: ProjectKey,
  name: line(),
  color: Color.optional(),
});
export type CreateProject = z.infer<typeof CreateProject>;

export const UpdateProject = OneProject.extend({
  name: line().optional(),
  color: Color.optional(),
});
export type UpdateProject = z.infer<typeof UpdateProject>;
