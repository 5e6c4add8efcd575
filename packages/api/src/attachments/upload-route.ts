import { attemptAsync } from "@taskloom/kit";
import {
  Attachment,
  AttachmentId,
  failure,
  LIMITS,
  newId,
  UploadAttachment,
} from "@taskloom/shared";
import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { answer, Refusal } from "../core/errors.ts";
import type { FileStore } from "../files/store.ts";
import { memberRoute } from "../http/raw-route.ts";
import { sendJson } from "../http/respond.ts";
import { findTask } from "../tasks/find-task.ts";
import { addAttachment } from "./add-attachment.ts";
import { fromStore } from "./from-store.ts";
import { mediaType } from "./headers.ts";
import { say } from "./messages.ts";
import { fileKey } from "./present.ts";
import { discardFiles } from "./remove-files.ts";

const MEGABYTES = LIMITS.attachmentBytes / 1024 / 1024;
/** Far longer than the server lets any request last. */
const SURELY_OVER_MS = 6 * 3_600_000;

const tooLarge = (): Refusal => new Refusal(failure("too_large", say.tooLarge(MEGABYTES)));

/** Stores the bytes first and the row second, so no transaction waits for a slow line. */
export const uploadRoute = memberRoute(
  {
    method: "POST",
    path: "/api/v1/tasks/{task}/attachments",
    permission: "task.write",
    input: UploadAttachment,
    docs: {
      name: "attachments.upload",
      summary: "Attach a file to a task",
      description: `The body is the file itself, of at most ${MEGABYTES} MB, and \`Content-Type\` is its type.`,
      takes: { type: "*/*" },
      gives: { status: 201, type: "application/json", schema: Attachment },
    },
  },
  async ({ ctx, input, request, response }) => {
    if (Number(request.headers["content-length"]) > LIMITS.attachmentBytes) throw tooLarge();
    const type = mediaType(request.headers["content-type"], input.name);
    if (type === "multipart/form-data") throw new Refusal(failure("invalid", say.noForm()));
    await answer(findTask(ctx.scope, input.task));

    const id = AttachmentId.decode(newId());
    const key = fileKey(ctx.scope.workspaceId, id);
    // For a server that dies between the bytes and the row.
    await discardFiles(ctx.scope, [id], { startAt: new Date(Date.now() + SURELY_OVER_MS) });
    const file = { ...input, type, ...(await fromStore(ctx, receive(request, ctx.files, key))) };

    // The id is no part of the input, by which a repeated request is known.
    const added = await attemptAsync(() =>
      ctx.write((work, given) => addAttachment(work, { ...given, id }), file),
    );
    // After any other error the commit may have gone through, which only that job can tell.
    const isUnused = added.ok ? added.value.id !== id : added.error instanceof Refusal;
    if (isUnused) await attemptAsync(() => ctx.files.remove(key));
    if (!added.ok) throw added.error;
    sendJson(response, 201, Attachment.parse(added.value));
  },
);

/** Streams a request's body into the store, measuring it on the way. */
export async function receive(
  request: IncomingMessage,
  files: FileStore,
  key: string,
  limit = { bytes: LIMITS.attachmentBytes, tooLarge },
): Promise<Pick<Attachment, "size" | "sha256">> {
  const hash = createHash("sha256");
  let size = 0;

  async function* measured(): AsyncGenerator<Buffer> {
    const chunks: AsyncIterable<Buffer> = request.iterator({ destroyOnReturn: false });
    try {
      for await (const chunk of chunks) {
        size += chunk.length;
        if (size > limit.bytes) throw limit.tooLarge();
        hash.update(chunk);
        yield chunk;
      }
    } catch (error) {
      throw request.errored ? new Refusal(failure("invalid", say.cutShort())) : error;
    } finally {
      // The rest is read and dropped: a client that is cut off would never see the answer.
      request.resume();
    }
  }

  await files.write(key, measured());
  return { size, sha256: hash.digest("hex") };
}
