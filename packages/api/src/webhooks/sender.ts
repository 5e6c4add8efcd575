import { attemptAsync, TimeoutError, withTimeout } from "@taskloom/kit";
import type { DeliveryError } from "@taskloom/shared";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { lookupPublic, namesPrivateAddress, NO_PUBLIC_ADDRESS } from "./address-guard.ts";

const RESPONSE_BYTES = 2_000;

/** How one attempt went. It has arrived if there is no `error`. */
interface Attempt {
  error: DeliveryError | null;
  status: number | null;
  response: string | null;
  retryAfterSeconds: number;
}

/** Posts messages, and keeps connections open between them until it is disposed. */
export interface Sender extends Disposable {
  /** Rejects only if the signal aborts. It follows no redirect. */
  post: (url: URL, headers: Record<string, string>, body: string) => Promise<Attempt>;
}

interface SenderOptions {
  allowPrivate: boolean;
  timeoutMs: number;
  signal: AbortSignal;
}

/** The start of a body. Whatever goes wrong with it, the status has already decided the attempt. */
async function readStart(response: IncomingMessage): Promise<string> {
  let bytes = Buffer.alloc(0);
  await attemptAsync(async () => {
    // Leaving the loop early closes the connection.
    for await (const chunk of response satisfies AsyncIterable<Buffer>) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length >= RESPONSE_BYTES) break;
    }
  });
  return bytes.toString("utf8", 0, RESPONSE_BYTES).replaceAll("\0", "");
}

function reasonFor(error: unknown): DeliveryError {
  if (error instanceof TimeoutError) return "timeout";
  const code = error instanceof Error && "code" in error ? String(error.code) : "";
  if (code === NO_PUBLIC_ADDRESS) return "private_address";
  if (/^(ENOTFOUND|EAI_)/.test(code)) return "dns";
  return /CERT|TLS|SSL|EPROTO|UNABLE_TO_/.test(code) ? "tls" : "connection";
}

function unanswered(error: DeliveryError): Attempt {
  return { error, status: null, response: null, retryAfterSeconds: 0 };
}

/** Built on `node:http`, since `fetch` has no say over the address that it connects to. */
export function createSender({ allowPrivate, timeoutMs, signal }: SenderOptions): Sender {
  const options = { keepAlive: true, ...(!allowPrivate && { lookup: lookupPublic }) };
  const agents = { plain: new http.Agent(options), secure: new https.Agent(options) };

  return {
    async post(url, headers, body) {
      if (!allowPrivate && namesPrivateAddress(url)) return unanswered("private_address");
      const heard: { attempt?: Attempt } = {};

      async function exchange(signal: AbortSignal): Promise<void> {
        const isSecure = url.protocol === "https:";
        const agent = isSecure ? agents.secure : agents.plain;
        const response = await new Promise<IncomingMessage>((resolve, reject) => {
          (isSecure ? https : http)
            .request(url, { method: "POST", headers, agent, signal }, resolve)
            .on("error", reject)
            // An answer that switches protocols ends the request with neither of the above.
            .on("close", () => reject(new Error("The connection closed")))
            .end(body);
        });
        const status = response.statusCode ?? 0;
        const error = status >= 200 && status < 300 ? null : "status";
        const retryAfterSeconds = Number(response.headers["retry-after"]) || 0;
        heard.attempt = { error, status, response: null, retryAfterSeconds };
        const text = await readStart(response);
        if (error && text !== "") heard.attempt = { ...heard.attempt, response: text };
      }

      const result = await attemptAsync(() => withTimeout(exchange, timeoutMs, { signal }));
      if (heard.attempt) return heard.attempt;
      signal.throwIfAborted();
      return unanswered(reasonFor(result.ok ? undefined : result.error));
    },

    [Symbol.dispose]() {
      agents.plain.destroy();
      agents.secure.destroy();
    },
  };
}
