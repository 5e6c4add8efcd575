import { attemptAsync, retry } from "@taskloom/kit";
import { Readable } from "node:stream";
import { S3mini, S3ServiceError, type UploadPart } from "s3mini";
import { checkKey, type FileStore } from "./store.ts";

/** Where a bucket is, and the key that may use it. */
export interface S3Settings {
  /** The bucket's own address: its name is in the host or in the path. */
  url: string;
  region: string;
  accessKey: string;
  secretKey: string;
}

/** The least that S3 takes as a part, and about all of an upload that is in memory at once. */
const PART_BYTES = 5 * 1024 * 1024;
const LIST_PAGE = 1_000;

/** Keeps files in a bucket of S3, or of a service that speaks its protocol. */
export function createS3Store({ url, region, accessKey, secretKey }: S3Settings): FileStore {
  const s3 = new S3mini({
    endpoint: url,
    region,
    accessKeyId: accessKey,
    secretAccessKey: secretKey,
  });

  return {
    // S3 wants to know a body's length beforehand, so a file that fills one part is sent in parts.
    async write(key, bytes) {
      checkKey(key);
      let upload: string | undefined;
      const sent: UploadPart[] = [];
      try {
        for await (const part of inParts(bytes)) {
          if (upload === undefined && part.length < PART_BYTES) {
            await (await patiently(() => s3.putObject(key, part))).body?.cancel();
            return;
          }
          const id = (upload ??= await patiently(() => s3.getMultipartUploadId(key)));
          sent.push(await patiently(() => s3.uploadPart(key, id, part, sent.length + 1)));
        }
        // S3 may answer 200 and then give an error as the body.
        const done = await s3.completeMultipartUpload(key, upload ?? "", sent);
        if (!done.etag) throw new Error(`S3 did not join the parts: ${JSON.stringify(done)}`);
      } catch (error) {
        const id = upload;
        if (id !== undefined) await attemptAsync(() => s3.abortMultipartUpload(key, id));
        throw error;
      }
    },

    async read(key, range) {
      try {
        const { body } = await patiently(() =>
          s3.getObjectRaw(checkKey(key), !range, range?.start, range && range.end + 1),
        );
        return Readable.from(body ?? [], { objectMode: false });
      } catch (error) {
        if (error instanceof S3ServiceError && error.serviceCode === "NoSuchKey") return undefined;
        throw error;
      }
    },

    async remove(key) {
      await patiently(() => s3.deleteObject(checkKey(key)));
    },

    async *list(folder) {
      const prefix = `${checkKey(folder)}/`;
      let token: string | undefined;
      do {
        const page = await patiently(() => s3.listObjectsPaged("/", prefix, LIST_PAGE, token));
        if (!page?.objects) throw new Error("The S3 bucket does not exist");
        for (const { Key, Size } of page.objects) yield { key: Key, size: Size };
        token = page.nextContinuationToken;
      } while (token);
    },
  };
}

/** S3 fails a request now and then, and expects it to be sent again. */
function patiently<T>(request: () => Promise<T>): Promise<T> {
  return retry(request, {
    attempts: 3,
    baseDelayMs: 100,
    shouldRetry: (error) => !(error instanceof S3ServiceError) || error.status >= 500,
  });
}

/** Parts of one size, as some services demand, and then the rest. No bytes are one empty part. */
async function* inParts(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let size = 0;
  let isFirst = true;
  for await (const chunk of bytes) {
    held.push(chunk);
    size += chunk.length;
    while (size >= PART_BYTES) {
      const all = Buffer.concat(held);
      [held, size, isFirst] = [[all.subarray(PART_BYTES)], size - PART_BYTES, false];
      yield all.subarray(0, PART_BYTES);
    }
  }
  if (size > 0 || isFirst) yield Buffer.concat(held);
}
