import * as z from "zod";
import { Cycle } from "../cycles/schema.ts";
import { Label } from "../labels/schema.ts";
import { Role } from "../members/roles.ts";
import { Person } from "../members/schema.ts";
import { Project } from "../projects/schema.ts";
import { rule } from "../validation/messages.ts";
import { WorkspaceId } from "../values/ids.ts";
import { Seq } from "../values/page.ts";
import { fold, line } from "../values/text.ts";
import { SavedView } from "../views/saved.ts";

/** The page that shows the REST API. */
export const REFERENCE_PATH = "/api-reference";

/** A workspace lives at `/<slug>`, so it cannot have the name of one of the server's own paths. */
const RESERVED_SLUGS = new Set([
  "api",
  "api-reference",
  "forms",
  "healthz",
  "invite",
  "mcp",
  "metrics",
  "new-workspace",
  "readyz",
  "reset-password",
  "setup",
  "sign-in",
]);

export const WorkspaceSlug = z
  .string()
  .trim()
  .toLowerCase()
  .refine((slug) => /^[a-z0-9](?:[a-z0-9-]{0,46}[a-z0-9])?$/.test(slug), rule("slug"))
  .refine((slug) => !RESERVED_SLUGS.has(slug), rule("reservedSlug"));

/** A valid slug that resembles `name`. */
export function slugFor(name: string): string {
  const words = fold(name).match(/[a-z0-9]+/g) ?? [];
  const slug = words.join("-").slice(0, 40).replace(/-$/, "");
  if (slug === "") return "team";
  return RESERVED_SLUGS.has(slug) ? `${slug}-team` : slug;
}

export const Workspace = z.object({ id: WorkspaceId, slug: z.string(), name: z.string() });
export type Workspace = z.infer<typeof Workspace>;

/** What every screen of a workspace needs, as it stood at `seq` or later. */
export const WorkspaceOverview = z.object({
  workspace: Workspace,
  me: Person,
  role: Role,
  projects: z.array(Project),
  /** The cycles that are to come, running, or ended in the last 90 days, the soonest first. */
  cycles: z.array(Cycle).default([]),
  labels: z.array(Label),
  people: z.array(Person),
  /** The team's saved views, and the reader's own. */
  views: z.array(SavedView).default([]),
  /** There if the server has an assistant. */
  assistant: z.boolean().optional(),
  epoch: z.string(),
  seq: Seq,
});
export type WorkspaceOverview = z.infer<typeof WorkspaceOverview>;

export const CreateWorkspace = z.strictObject({ name: line(), slug: WorkspaceSlug });
export type CreateWorkspace = z.infer<typeof CreateWorkspace>;

export const UpdateWorkspace = z.strictObject({ name: line() });
export type UpdateWorkspace = z.infer<typeof UpdateWorkspace>;
