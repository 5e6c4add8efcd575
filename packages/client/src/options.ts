import type { Abortable } from "@taskloom/kit";
import type { ClientError } from "./errors.ts";

/** Returns a replacement for `value`, or nothing to leave it be. */
type Interceptor<Value, Rest extends unknown[] = []> =
  | ((value: Value, ...rest: Rest) => Value | undefined | Promise<Value | undefined>)
  | ((value: Value, ...rest: Rest) => void | Promise<void>);

/** Each list runs in order. What an interceptor throws is a bug, and rejects the call. */
export interface Interceptors {
  /** Before each try. */
  readonly request?: readonly Interceptor<Request>[];
  /** After each try that got an answer, whatever its status. Clone it to read its body. */
  readonly response?: readonly Interceptor<Response, [request: Request]>[];
  /** Once for a call that has failed for good. */
  readonly error?: readonly Interceptor<ClientError>[];
}

/** How long a call keeps trying. */
interface Patience {
  /** For each try. Default 30,000; may be `Infinity`. */
  readonly timeoutMs?: number | undefined;
  readonly retry?:
    | {
        /** Tries in all, the first included. Default 4. */
        readonly attempts?: number;
        /** The first wait. It doubles each time, less up to half at random. Default 250. */
        readonly baseDelayMs?: number;
        /** The longest wait. A `Retry-After` beyond it fails the call at once. Default 60,000. */
        readonly maxDelayMs?: number;
      }
    | undefined;
}

/** Where a client connects, as whom, and how. */
export interface ClientOptions extends Patience {
  /** The address of the tracker, such as `https://tasks.example.com`. */
  readonly url: string | URL;
  /** An API token. It decides the workspace and the role. */
  readonly token: string;
  /** Sent with every request, such as `Accept-Language`. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly interceptors?: Interceptors;
  /** Used in place of the global `fetch`. */
  readonly fetch?: (request: Request, init: { signal: AbortSignal }) => Promise<Response>;
}

/** What one call can set for itself. */
export interface CallOptions extends Patience, Abortable {
  /** Of a write. By default each call makes one, which all of its tries share. */
  readonly idempotencyKey?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}
