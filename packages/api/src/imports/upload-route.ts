import { failure, ImportId, ImportUpload, LIMITS, newId } from "@taskloom/shared";
import { fromStore } from "../attachments/from-store.ts";
import { mediaType } from "../attachments/headers.ts";
import { say as sayOfFiles } from "../attachments/messages.ts";
import { receive } from "../attachments/upload-route.ts";
import { Refusal } from "../core/errors.ts";
import { memberRoute } from "../http/raw-route.ts";
import { sendJson } from "../http/respond.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { say } from "./messages.ts";
import { removeUploadJob, uploadKey } from "./uploads.ts";

const MEGABYTES = LIMITS.importBytes / 1024 / 1024;

const limit = {
  bytes: LIMITS.importBytes,
  tooLarge: () => new Refusal(failure("too_large", say.tooLarge(MEGABYTES))),
};

/** Takes a file to import. Nothing in the workspace changes until an import starts from it. */
export const importUploadRoute = memberRoute(
  {
    method: "POST",
    path: "/api/v1/imports/uploads",
    permission: "import.run",
    docs: {
      name: "imports.upload",
      summary: "Upload a file to import",
      description: `The body is the file itself, of at most ${MEGABYTES} MB. It is removed after ${LIMITS.importUploadHours} hours if no import has started from it.`,
      takes: { type: "*/*" },
      gives: { status: 201, type: "application/json", schema: ImportUpload },
    },
  },
  async ({ ctx, request, response }) => {
    if (Number(request.headers["content-length"]) > limit.bytes) throw limit.tooLarge();
    if (mediaType(request.headers["content-type"], "") === "multipart/form-data") {
      throw new Refusal(failure("invalid", sayOfFiles.noForm()));
    }
    const { db, workspaceId } = ctx.scope;
    const id = ImportId.decode(newId());
    const startAt = new Date(Date.now() + LIMITS.importUploadHours * 3_600_000);
    await enqueue(db, removeUploadJob, { workspaceId, id }, { startAt });
    await fromStore(ctx, receive(request, ctx.files, uploadKey(workspaceId, id), limit));
    sendJson(response, 201, { id } satisfies ImportUpload);
  },
);
