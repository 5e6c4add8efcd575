import * as z from "zod";

/** From the most rights to the fewest. */
export const Role = z.enum(["owner", "admin", "editor", "viewer"]);
export type Role = z.infer<typeof Role>;

/** Who may do what. The server enforces this table, and the screens read it. */
const ROLE_TABLE = {
  "workspace.read": ["owner", "admin", "editor", "viewer"],
  "task.write": ["owner", "admin", "editor"],
  "comment.write": ["owner", "admin", "editor"],
  "comment.moderate": ["owner", "admin"],
  "cycle.manage": ["owner", "admin", "editor"],
  "label.manage": ["owner", "admin", "editor"],
  "inbox.keep": ["owner", "admin", "editor", "viewer"],
  "view.keep": ["owner", "admin", "editor", "viewer"],
  "view.share": ["owner", "admin", "editor"],
  "project.manage": ["owner", "admin"],
  "import.run": ["owner", "admin"],
  "member.manage": ["owner", "admin"],
  "trash.empty": ["owner", "admin"],
  "webhook.manage": ["owner", "admin"],
  "workspace.manage": ["owner", "admin"],
  "owner.manage": ["owner"],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof ROLE_TABLE;

/** Whether `role` has `permission`. */
export function can(role: Role, permission: Permission): boolean {
  const allowed: readonly Role[] = ROLE_TABLE[permission];
  return allowed.includes(role);
}

/** Whether `role` may give `other` to someone, or take it away. Only owners make owners. */
export function canManageRole(role: Role, other: Role): boolean {
  return can(role, other === "owner" ? "owner.manage" : "member.manage");
}
