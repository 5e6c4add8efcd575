import { ok } from "@taskloom/kit";
import { ImportId, WorkspaceId, type ImportUpload, type OneUpload } from "@taskloom/shared";
import * as z from "zod";
import { fromStore } from "../attachments/from-store.ts";
import type { Services } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { defineJob } from "../jobs/define.ts";
import { UNFINISHED } from "./find-imports.ts";
import { say } from "./messages.ts";

/** Where the file store keeps a file until it has been imported. */
export function uploadKey(workspaceId: string, id: string): string {
  return `imports/${workspaceId}/${id}`;
}

/** Removes an uploaded file, unless an import still needs it. */
export const removeUploadJob = defineJob({
  name: "imports.remove-upload",
  data: z.object({ workspaceId: WorkspaceId, id: ImportId }),
  retries: 12,
  retryDelaySeconds: 30,
  async run({ workspaceId, id }, { db, files }) {
    const users = await db.import.count({ where: { workspaceId, id, ...UNFINISHED } });
    if (users === 0) await files.remove(uploadKey(workspaceId, id));
  },
});

/** Removes an uploaded file now. One that is not there is no error. */
export async function discardUpload(
  ctx: Services & { scope: Scope },
  { upload: id }: OneUpload,
): Promise<Outcome<ImportUpload>> {
  const { db, workspaceId } = ctx.scope;
  const user = await db.import.findFirst({ where: { workspaceId, id, ...UNFINISHED } });
  if (user) return refuse("conflict", say.alreadyStarted(user.project));
  await fromStore(ctx, ctx.files.remove(uploadKey(workspaceId, id)));
  return ok({ id });
}
