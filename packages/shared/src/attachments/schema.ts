import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { OneTask } from "../tasks/schema.ts";
import { Instant } from "../values/dates.ts";
import { AttachmentId, TaskId } from "../values/ids.ts";
import { text } from "../values/text.ts";

/** A file on a task. Its bytes never change. */
export const Attachment = z.object({
  id: AttachmentId,
  taskId: TaskId,
  /** Exactly as it was given, so it is no safe path to save the file at. */
  name: z.string(),
  /** The media type that it was sent with, such as `image/png`. */
  type: z.string(),
  size: z.int(),
  /** In hexadecimal. */
  sha256: z.string(),
  /** The path of its bytes on this server, for a token or a signed-in member. */
  url: z.string(),
  uploader: z.string(),
  createdAt: Instant,
  trashedAt: Instant.nullable(),
});
export type Attachment = z.infer<typeof Attachment>;

/** Oldest first. */
export const AttachmentList = z.object({ items: z.array(Attachment) });
export type AttachmentList = z.infer<typeof AttachmentList>;

export const OneAttachment = z.strictObject({ attachment: AttachmentId });
export type OneAttachment = z.infer<typeof OneAttachment>;

/** What an upload says beside its body, which is the file. */
export const UploadAttachment = OneTask.extend({ name: text(LIMITS.fileName).min(1) });
export type UploadAttachment = z.infer<typeof UploadAttachment>;

/**
 * How a browser may show a file of this media type. No type here can hold a script, which rules
 * out SVG. Every other file is only ever downloaded.
 */
export function previewOf(type: string): "image" | "video" | "audio" | undefined {
  if (/^image\/(png|jpeg|gif|webp|avif)$/.test(type)) return "image";
  if (/^video\/(mp4|webm|ogg|quicktime)$/.test(type)) return "video";
  return /^audio\/(mpeg|mp4|ogg|wav|webm)$/.test(type) ? "audio" : undefined;
}
