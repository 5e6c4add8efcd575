import { ImportUpload } from "@taskloom/shared";
import { readJson, type Caller } from "./call.ts";
import type { CallOptions } from "./options.ts";
import type { Answer } from "./transport.ts";

/** The one call about imports that is not JSON. */
export interface ImportMethods {
  /** It has no timeout unless `options` sets one. A stream is sent once, anything else again if a try fails. */
  upload(
    input: { readonly file: Blob | ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer> | string },
    options?: CallOptions,
  ): Promise<Answer<ImportUpload>>;
}

/** Makes the method that sends a file to import. */
export function createImportMethods({ send }: Caller): ImportMethods {
  return {
    upload: ({ file }, options = {}) =>
      send(
        {
          ...options,
          timeoutMs: options.timeoutMs ?? Infinity,
          method: "POST",
          path: "/imports/uploads",
          headers: { "content-type": "application/octet-stream", ...options.headers },
          body: file,
        },
        (response) => readJson(ImportUpload, response),
      ),
  };
}
