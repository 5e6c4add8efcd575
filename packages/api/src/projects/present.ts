import { memoize } from "@taskloom/kit";
import { Project, type Status } from "@taskloom/shared";
import { instant, jsonOf, sql, type Sql } from "../core/sql.ts";

const status: Record<keyof Status, Sql> = {
  id: sql`s.id`,
  key: sql`s.key`,
  name: sql`s.name`,
  category: sql`s.category`,
  color: sql`s.color`,
};

const project: Record<keyof Project, Sql> = {
  id: sql`p.id`,
  key: sql`p.key`,
  name: sql`p.name`,
  color: sql`p.color`,
  timeZone: sql`p.time_zone`,
  statuses: sql`ARRAY(
    SELECT ${jsonOf(status)} FROM status s
    WHERE s.workspace_id = p.workspace_id AND s.project_id = p.id ORDER BY s.position
  )`,
  fields: sql`ARRAY(
    SELECT f.rules || jsonb_build_object('id', f.id, 'key', f.key, 'name', f.name, 'type', f.type, 'trashedAt', NULL)
    FROM field f WHERE f.workspace_id = p.workspace_id AND f.project_id = p.id AND f.trashed_at IS NULL
    ORDER BY f.position
  )`,
  schemaVersion: sql`p.schema_version`,
  createdAt: instant(sql`p.created_at`),
  trashedAt: instant(sql`p.trashed_at`),
};

/** Selects the project `p` as the text `json`, with its statuses and fields, each in order. */
export const projectColumns: Sql = sql`${jsonOf(project)}::text AS json`;

/** Nearly every request reads a project, which seldom changes: the same text is parsed only once. */
export const presentProject: (json: string) => Project = memoize(
  (json: string) => Project.parse(JSON.parse(json)),
  { max: 200 },
);
