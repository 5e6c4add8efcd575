import { AttachmentId, failure, OneAttachment, previewOf } from "@taskloom/shared";
import { pipeline } from "node:stream/promises";
import { signedInUser } from "../accounts/session.ts";
import type { Context } from "../core/context.ts";
import { answer, Refusal } from "../core/errors.ts";
import { memberRoute } from "../http/raw-route.ts";
import { findAttachment } from "./find-attachments.ts";
import { fromStore } from "./from-store.ts";
import { ANY_BYTES, disposition, readRange } from "./headers.ts";
import { say } from "./messages.ts";
import { fileKey } from "./present.ts";

/** Whatever a file holds, a browser takes its type on trust, runs none of it, and shows no other site. */
const INERT = {
  "x-content-type-options": "nosniff",
  "content-security-policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'",
  "cross-origin-resource-policy": "same-origin",
};

/** Streams an attachment's bytes to a member. */
export const downloadRoute = memberRoute(
  {
    method: "GET",
    path: "/api/v1/attachments/{attachment}/content",
    permission: "workspace.read",
    workspaceOf,
    input: OneAttachment,
    docs: {
      name: "attachments.download",
      summary: "Download an attachment",
      description:
        "Images, video and audio come with their own type. Anything else, HTML and SVG included, comes as `application/octet-stream`.",
      headers: {
        Range: "One range, such as `bytes=0-1023`.",
        "If-None-Match": "The `ETag` of your copy.",
      },
      gives: { type: "*/*" },
      alsoGives: {
        206: "The range.",
        304: "Your copy is the file.",
        416: "The range is outside the file.",
      },
    },
  },
  async ({ ctx, input, request: { headers }, response }) => {
    const { id, name, type, size, sha256 } = await answer(
      findAttachment(ctx.scope, input.attachment),
    );
    const etag = `"${sha256}"`;
    // A browser may keep a copy, but asks before each use, so one who has left is refused.
    const common = {
      ...INERT,
      etag,
      "cache-control": "private, no-cache",
      "accept-ranges": "bytes",
    };
    if (headers["if-none-match"]?.includes(etag)) {
      response.writeHead(304, common).end();
      return;
    }
    const range =
      (headers["if-range"] ?? etag) === etag ? readRange(headers.range, size) : undefined;
    if (range === "outside") {
      response.writeHead(416, { "content-range": `bytes */${size}` }).end();
      return;
    }

    const bytes = await fromStore(ctx, ctx.files.read(fileKey(ctx.scope.workspaceId, id), range));
    if (!bytes) throw new Refusal(failure("not_found", say.lost()));
    const isShown = previewOf(type) !== undefined;
    response.writeHead(range ? 206 : 200, {
      ...common,
      "content-type": isShown ? type : ANY_BYTES,
      "content-disposition": disposition(isShown ? "inline" : "attachment", name),
      "content-length": range ? range.end - range.start + 1 : size,
      ...(range && { "content-range": `bytes ${range.start}-${range.end}/${size}` }),
    });
    await pipeline(bytes, response);
  },
);

/** An image in Markdown names no workspace, so it is looked for in each of its reader's. */
async function workspaceOf(ctx: Context, params: Record<string, string>): Promise<string> {
  const user = await answer(signedInUser(ctx));
  const id = AttachmentId.safeParse(params["attachment"]).data ?? null;
  const [found] = await ctx.db.$queryRaw<{ slug: string }[]>`
    SELECT w.slug FROM person p
    JOIN attachment a ON a.workspace_id = p.workspace_id AND a.id = ${id}::uuid
    JOIN workspace w ON w.id = p.workspace_id
    WHERE p.user_id = ${user.id} AND p.role IS NOT NULL`;
  if (!found) throw new Refusal(failure("not_found", say.notFound()));
  return found.slug;
}
