import { attempt, ok } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import type { IncomingMessage } from "node:http";
import { refuse, type Outcome } from "../core/outcome.ts";

const TOO_LARGE = `A request can be at most ${LIMITS.requestBytes / 1024 / 1024} MB.`;

/** The body as text, without a byte-order mark. One past the limit is refused, and not kept. */
export function readBody(request: IncomingMessage): Promise<Outcome<string>> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;

    // The rest is still read and dropped: a client that is cut off would never see the answer.
    function refuseAsTooLarge(): void {
      request.off("data", keep).resume();
      chunks.length = 0;
      resolve(refuse("too_large", TOO_LARGE));
    }

    function keep(chunk: Buffer): void {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.requestBytes) refuseAsTooLarge();
    }

    request.on("data", keep);
    request.on("error", () => resolve(refuse("invalid", "The request was cut short.")));
    request.on("end", () => {
      const text = attempt(() =>
        new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)),
      );
      resolve(text.ok ? ok(text.value) : refuse("invalid", "The request body is not UTF-8 text."));
    });
    if (Number(request.headers["content-length"]) > LIMITS.requestBytes) refuseAsTooLarge();
  });
}
