import { ok } from "@taskloom/kit";
import { isFinished, type Import, type OneImport } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { Change } from "../write/work.ts";
import { lockImport, presentImport } from "./find-imports.ts";
import { removeUploadJob } from "./uploads.ts";

/** How an import ends. */
export type Ending = { state: "done" | "canceled" } | { state: "failed"; error: string };

/** Ends an import, after the batch that it is in. One that has ended stays as it is. */
export async function finishImport(
  work: Change,
  id: string,
  ending: Ending,
): Promise<Outcome<Import>> {
  const { db, workspaceId, now } = work;
  const found = await lockImport(work, id);
  if (!found.ok) return found;
  if (isFinished(found.value)) return ok(presentImport(found.value));

  const data = { ...ending, finishedAt: now };
  await db.import.updateMany({ where: { workspaceId, id }, data });
  await enqueue(db, removeUploadJob, { workspaceId, id });
  const finished = presentImport({ ...found.value, ...data });
  work.record({ type: "import.finished", data: { import: finished } });
  return ok(finished);
}

/** Stops an import. What it has brought in stays, and importing the file again brings the rest. */
export function cancelImport(work: Change, input: OneImport): Promise<Outcome<Import>> {
  return finishImport(work, input.import, { state: "canceled" });
}
