import type { Transaction } from "@taskloom/db";
import type { WorkspaceId } from "@taskloom/shared";

/** Where a query runs, and the workspace that its `where` must name. */
export interface Scope {
  db: Transaction;
  workspaceId: WorkspaceId;
}
