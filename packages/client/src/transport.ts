import { attempt, attemptAsync, err, ok, retry, TimeoutError, withTimeout } from "@taskloom/kit";
import type { Result } from "@taskloom/kit";
import { newId } from "@taskloom/shared";
import {
  errorOfResponse,
  isPassing,
  networkError,
  unsendable,
  waitAskedBy,
  type ClientError,
} from "./errors.ts";
import type { CallOptions, ClientOptions } from "./options.ts";

/** How every call ends. */
export type Answer<Value> = Result<Value, ClientError>;

/** One request under `/api/v1`. */
export interface Outgoing extends CallOptions {
  readonly method: string;
  /** With its query string. */
  readonly path: string;
  readonly body?: RequestInit["body"] | undefined;
  /** Following one would turn a POST into a GET, so only a download does. */
  readonly followRedirects?: boolean;
  /** What a write must wait for. It never rejects. */
  readonly after?: Promise<unknown> | undefined;
}

/** Sends a request until it is answered, and gives a 2xx response to `read`. */
export type Send = <Value>(
  outgoing: Outgoing,
  read: (response: Response) => Promise<Answer<Value>>,
) => Promise<Answer<Value>>;

const TIMEOUT_MS = 30_000;
const RETRY = { attempts: 4, baseDelayMs: 250, maxDelayMs: 60_000 };

/** Carries an expected failure through `retry`, which knows only throwing. */
class Failed extends Error {
  readonly error: ClientError;

  constructor(error: ClientError) {
    super(error.message);
    this.error = error;
  }
}

/** Makes the one function through which a client reaches the network. */
export function createTransport(options: ClientOptions): Send {
  const { interceptors = {} } = options;
  const base = apiAddress(options.url);
  // Checked here, since the error that `Headers` throws would quote the token.
  if (typeof options.token !== "string" || !/^[\x21-\x7e]+$/.test(options.token.trim())) {
    throw new TypeError("The token must be an API token: one word of printable ASCII.");
  }

  function build(outgoing: Outgoing, key: string | undefined): Request {
    const headers = new Headers(options.headers);
    headers.set("authorization", `Bearer ${options.token.trim()}`);
    if (key !== undefined) headers.set("idempotency-key", key);
    for (const [name, value] of Object.entries(outgoing.headers ?? {})) headers.set(name, value);
    return new Request(base + outgoing.path, {
      method: outgoing.method,
      headers,
      body: outgoing.body ?? null,
      credentials: "omit",
      redirect: outgoing.followRedirects ? "follow" : "manual",
      ...(outgoing.body instanceof ReadableStream && { duplex: "half" }),
    });
  }

  /** Whatever `work` throws is the connection's fault. */
  async function overNetwork<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = await attemptAsync(work);
    if (!done.ok) throw new Failed(networkError(new URL(base).origin, done.error));
    return done.value;
  }

  return async (outgoing, read) => {
    const { signal, timeoutMs = options.timeoutMs ?? TIMEOUT_MS } = outgoing;
    const writes = outgoing.method !== "GET" && outgoing.method !== "HEAD";
    const key = writes ? (outgoing.idempotencyKey ?? newId()) : undefined;

    async function exchange(deadline?: AbortSignal) {
      if (writes) await outgoing.after;
      const built = attempt(() => build(outgoing, key));
      if (!built.ok) throw new Failed(unsendable([], String(built.error)));
      const request = await intercept(interceptors.request, built.value);
      // The caller's signal outlives the deadline: it also stops a body that is read later.
      const either = AbortSignal.any([deadline, signal].filter((each) => each !== undefined));
      const received = await overNetwork(() =>
        (options.fetch ?? fetch)(request, { signal: either }),
      );
      const response = await intercept(interceptors.response, received, request);
      if (!response.ok) {
        const json = await attemptAsync<unknown>(() => response.json());
        throw new Failed(errorOfResponse(response, json.ok ? json.value : undefined));
      }
      const answer = await overNetwork(() => read(response));
      if (!answer.ok) throw new Failed(answer.error);
      return answer.value;
    }

    function explain(thrown: unknown): ClientError | undefined {
      if (signal?.aborted) return { kind: "aborted", message: "The call was aborted." };
      if (!(thrown instanceof TimeoutError))
        return thrown instanceof Failed ? thrown.error : undefined;
      return { kind: "timeout", message: `The server did not answer within ${thrown.ms} ms.` };
    }

    try {
      const once = () =>
        timeoutMs === Infinity ? exchange() : withTimeout(exchange, timeoutMs, { signal });
      return ok(
        await retry(once, {
          ...RETRY,
          ...options.retry,
          ...outgoing.retry,
          // A stream can be read only once.
          ...(outgoing.body instanceof ReadableStream && { attempts: 1 }),
          signal,
          shouldRetry(thrown) {
            const error = explain(thrown);
            return error !== undefined && isPassing(error);
          },
          delayFor: (thrown) => (thrown instanceof Failed ? waitAskedBy(thrown.error) : undefined),
        }),
      );
    } catch (thrown) {
      const error = explain(thrown);
      if (!error) throw thrown;
      const keyed = key === undefined ? error : { ...error, idempotencyKey: key };
      return err(await intercept(interceptors.error, keyed));
    }
  };
}

/** Passes `first` through each interceptor in turn. */
export async function intercept<Value extends object, Rest extends unknown[]>(
  interceptors: readonly ((value: Value, ...rest: Rest) => unknown)[] | undefined,
  first: Value,
  ...rest: Rest
): Promise<Value> {
  let value = first;
  for (const interceptor of interceptors ?? []) {
    const next = await interceptor(value, ...rest);
    // `(request) => log.push(request)` returns something by accident, but not one of these.
    const replaces =
      next instanceof Request ||
      next instanceof Response ||
      (typeof next === "object" && next !== null && "kind" in next);
    // An interceptor's type lets it return only the kind of thing that it was given.
    if (replaces) value = next as Value;
  }
  return value;
}

function apiAddress(given: string | URL): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username !== "" || url.password !== "") {
    throw new TypeError("The URL must be an address such as https://tasks.example.com.");
  }
  return `${url.origin}${url.pathname.replace(/(\/api\/v1)?\/?$/, "")}/api/v1`;
}
