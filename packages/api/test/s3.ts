import S3rver from "@20minutes/s3rver";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";

/** A server of the S3 protocol on a loopback port, with one bucket. */
export async function startS3() {
  const folder = await mkdtempDisposable(path.join(tmpdir(), "taskloom-s3-"));
  const options = { directory: folder.path, silent: true, configureBuckets: [{ name: "files" }] };
  const s3 = new S3rver(options);
  await s3.configureBuckets();
  // S3rver works out the signature of `/files/?list-type=2` without that last slash, so it can
  // check every request's signature but a listing's.
  const listing = new S3rver({ ...options, allowMismatchedSignatures: true });
  const [answer, list] = [s3.callback(), listing.callback()];
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    void (request.url.startsWith("/files/?list-type") ? list : answer)(request, response);
  }).listen(0, "127.0.0.1");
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
