import { can, type Permission } from "@taskloom/shared";
import type { ReactNode } from "react";
import { useWorkspace } from "./use-workspace.ts";

/** Whether the reader's role has `permission`, by the table that the server enforces. */
export function useCan(permission: Permission): boolean {
  return can(useWorkspace().role, permission);
}

/** Shows its children only to a role that has `permission`. */
export function Can({ permission, children }: { permission: Permission; children: ReactNode }) {
  return useCan(permission) ? children : null;
}
