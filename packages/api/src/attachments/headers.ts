import type { ByteRange } from "../files/store.ts";

/** The type of bytes about which nothing is known. */
export const ANY_BYTES = "application/octet-stream";

/** What a client sends when nobody has told it a type. The second is curl's. */
const UNTOLD = new Set([ANY_BYTES, "application/x-www-form-urlencoded"]);

/** Only those that decide whether a file gets a preview. */
const BY_EXTENSION = new Map(
  Object.entries({
    avif: "image/avif",
    gif: "image/gif",
    jpeg: "image/jpeg",
    jpg: "image/jpeg",
    mov: "video/quicktime",
    mp3: "audio/mpeg",
    mp4: "video/mp4",
    png: "image/png",
    wav: "audio/wav",
    webm: "video/webm",
    webp: "image/webp",
  }),
);

/** The media type of an upload, without parameters: as its header says, or else as its name does. */
export function mediaType(header: string | undefined, name: string): string {
  const type = /^\s*([\w.+-]{1,127}\/[\w.+-]{1,127})\s*(;|$)/
    .exec(header ?? "")?.[1]
    ?.toLowerCase();
  if (type !== undefined && !UNTOLD.has(type)) return type;
  return BY_EXTENSION.get(/\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "") ?? ANY_BYTES;
}

/** A `Content-Disposition` with the exact name (RFC 6266), and a plain one for old clients. */
export function disposition(kind: "inline" | "attachment", name: string): string {
  const plain = name.replace(/[^\w .()+,=@-]/gu, "_");
  const exact = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `${kind}; filename="${plain}"; filename*=UTF-8''${exact}`;
}

/** The one range that `header` asks of `size` bytes. Any other header is answered with them all. */
export function readRange(
  header: string | undefined,
  size: number,
): ByteRange | "outside" | undefined {
  const [, from = "", to = ""] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (to === "" ? from === "" : Number(to) < Number(from)) return undefined;
  const start = from === "" ? Math.max(0, size - Number(to)) : Number(from);
  const end = from === "" || to === "" ? size - 1 : Math.min(size - 1, Number(to));
  return start > end ? "outside" : { start, end };
}
