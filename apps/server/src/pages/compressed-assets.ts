import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type { Handler } from "../http/respond.ts";

const TYPES: Record<string, string> = {
  ".js": "application/javascript; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
};

/** `br` in `Accept-Encoding`, unless with a weight of 0. */
const ACCEPTS_BROTLI = /(^|,)\s*br\s*(;\s*q=(?!0(\.0*)?\s*(,|$))[\d.]+\s*)?(,|$)/i;

/**
 * Answers with the Brotli copies that the build made of its scripts and styles, and leaves the rest
 * to `next`. Next itself would gzip each file anew for every request, and an eighth larger.
 */
export async function withCompressedAssets(dir: string, next: Handler): Promise<Handler> {
  const folder = path.join(dir, ".next/static");
  const assets = new Map<string, { file: string; type: string }>();
  for (const name of await readdir(folder, { recursive: true })) {
    const original = name.replace(/\.br$/, "");
    const type = TYPES[path.extname(original)];
    if (original === name || type === undefined) continue;
    const address = `/_next/static/${original.replaceAll(path.sep, "/")}`;
    assets.set(address, { file: path.join(folder, name), type });
  }

  return async (request, response) => {
    const asset = assets.get(request.url ?? "");
    if (!asset || !ACCEPTS_BROTLI.test(request.headers["accept-encoding"] ?? "")) {
      return next(request, response);
    }
    const body = await readFile(asset.file);
    response.writeHead(200, {
      "content-type": asset.type,
      "content-encoding": "br",
      "content-length": body.length,
      // A file's name changes with its content.
      "cache-control": "public, max-age=31536000, immutable",
      vary: "Accept-Encoding",
    });
    response.end(body);
  };
}
