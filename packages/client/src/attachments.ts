import { err, ok } from "@taskloom/kit";
import { Attachment } from "@taskloom/shared";
import { readJson, type Caller } from "./call.ts";
import type { CallOptions } from "./options.ts";
import { requestFor, toQuery } from "./route.ts";
import type { Answer } from "./transport.ts";

/** A file to put on a task. A `File` brings its name, and any `Blob` its type. */
export type Upload = { readonly task: string; readonly type?: string } & (
  | { readonly file: File; readonly name?: string }
  | {
      /** A stream is sent once. Anything else is sent again if a try fails. */
      readonly file: Blob | ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer> | string;
      readonly name: string;
    }
);

/** The two calls about attachments that are not JSON. */
export interface FileMethods {
  /** It has no timeout unless `options` sets one. */
  upload(input: Upload, options?: CallOptions): Promise<Answer<Attachment>>;
  /** Gives the response with its body unread, to stream or to take whole. */
  download(input: { attachment: string }, options?: CallOptions): Promise<Answer<Response>>;
}

/** Makes the methods that send and fetch an attachment's bytes. */
export function createFileMethods({ send, refuse }: Caller): FileMethods {
  const locate = (path: string, values: object) => requestFor({ method: "GET", path }, values);

  return {
    async upload({ task, file, name, type }, options = {}) {
      const located = locate("/tasks/{task}/attachments", { task });
      if (!located.ok) return err(await refuse(located.error));
      const query = toQuery({ name: name ?? (file instanceof File ? file.name : undefined) });
      const ownType = file instanceof Blob && file.type !== "" ? file.type : undefined;
      return send(
        {
          ...options,
          timeoutMs: options.timeoutMs ?? Infinity,
          method: "POST",
          path: located.value.path + query,
          headers: {
            "content-type": type ?? ownType ?? "application/octet-stream",
            ...options.headers,
          },
          body: file,
        },
        (response) => readJson(Attachment, response),
      );
    },

    async download({ attachment }, options = {}) {
      const located = locate("/attachments/{attachment}/content", { attachment });
      if (!located.ok) return err(await refuse(located.error));
      return send({ ...options, ...located.value }, (response) => Promise.resolve(ok(response)));
    },
  };
}
