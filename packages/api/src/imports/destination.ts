import type { Destination } from "@taskloom/importers";
import { ok } from "@taskloom/kit";
import type { PreviewImport, Project } from "@taskloom/shared";
import type { Services } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { firstStatuses } from "../projects/create-project.ts";
import { findProject } from "../projects/find-projects.ts";
import { say as sayOfProjects } from "../projects/messages.ts";
import { readUpload, type Reading } from "./read-upload.ts";
import { uploadKey } from "./uploads.ts";

/** What a file is read against, and the project, unless that is still to be made. */
export interface Target {
  project: Project | undefined;
  destination: Destination;
}

/** The target of an import. A project in the trash is none. */
export async function findTarget(scope: Scope, input: PreviewImport): Promise<Outcome<Target>> {
  const found = await findProject(scope, input.project, { trashed: true });
  if (!found.ok) {
    const destination = {
      timeZone: input.timeZone ?? "UTC",
      statuses: firstStatuses(),
      fields: [],
    };
    return ok({ project: undefined, destination });
  }
  const { key, timeZone, statuses, fields, trashedAt } = found.value;
  if (trashedAt) return refuse("conflict", sayOfProjects.keyInTrash(key), ["project"]);
  return ok({ project: found.value, destination: { timeZone, statuses, fields } });
}

/** Reads an upload for a request. A file that is refused with no choice to blame is removed. */
export async function examineUpload(
  { files, scope }: Services & { scope: Scope },
  input: PreviewImport,
  signal: AbortSignal | undefined,
): Promise<Outcome<Target & { reading: Reading }>> {
  const { workspaceId } = scope;
  const target = await findTarget(scope, input);
  if (!target.ok) return target;
  const reading = await readUpload({ files, workspaceId }, input, target.value.destination, signal);
  if (!reading.ok && !reading.error.question && Object.keys(input.choices).length === 0) {
    await files.remove(uploadKey(workspaceId, input.upload));
  }
  return ok({ ...target.value, reading });
}

/** The refusal for a file that was not read. An open question names the choice that answers it. */
export function refusalOf({ error }: Extract<Reading, { ok: false }>): Outcome<never> {
  const { code, message, question } = error;
  if (code === "not_found" || code === "too_large") return refuse(code, message);
  if (!question) return refuse("invalid", message);
  const choice = question.choice === "title" ? "columns" : question.choice;
  return refuse("invalid", message, ["choices", choice]);
}
