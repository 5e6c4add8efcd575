import { importJob } from "../src/imports/import-job.ts";
import type { Api } from "./api.ts";
import { runJob } from "./jobs.ts";

/** Imports `text` as the team's owner, with no queue, and gives the report. */
export async function importFile(api: Api, { owner, slug }, project: string, text: string) {
  const upload = (await owner.rest("POST", "/imports/uploads", text)).body.id;
  const { id } = await owner.trpc.imports.start.mutate({ upload, project });
  const { id: workspaceId } = await api.db.workspace.findUniqueOrThrow({ where: { slug } });
  await runJob(api, importJob, { workspaceId, project });
  return owner.trpc.imports.report.query({ import: id });
}
