import S3rver from "@20minutes/s3rver";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";

/** A server of the S3 protocol on a loopback port, with one bucket. It checks signatures. */
export async function startS3() {
  const folder = await mkdtempDisposable(path.join(tmpdir(), "taskloom-s3-"));
  const s3 = new S3rver({
    directory: folder.path,
    silent: true,
    configureBuckets: [{ name: "files" }],
  });
  await s3.configureBuckets();
  const requests: string[] = [];
  const server = createServer(s3.callback()).listen(0, "127.0.0.1");
  server.prependListener("request", ({ method, url }) => requests.push(`${method} ${url}`));
  await once(server, "listening");

  const url = `http://127.0.0.1:${server.address().port}/files`;
  return {
    settings: { url, region: "us-east-1", accessKey: "S3RVER", secretKey: "S3RVER" },
    requests,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await folder.remove();
    },
  };
}
