import { createTRPCClient, httpLink } from "@trpc/client";
import type { AppRouter } from "../src/index.ts";

/** Calls tRPC as a browser does: with a cookie jar, in one workspace. */
export function browser(url: string, workspace = "", headers = {}) {
  const jar = new Map<string, string>();
  const cookie = () => [...jar].map((pair) => pair.join("=")).join("; ");
  function keep(response: Response) {
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      jar.set(name, value);
    }
  }
  const trpc = createTRPCClient<AppRouter>({
    links: [
      httpLink({
        url: `${url}/api/trpc`,
        headers: ({ op }) => ({
          cookie: cookie(),
          "x-taskloom-workspace": workspace,
          ...(op.context.key ? { "idempotency-key": op.context.key } : {}),
          ...headers,
        }),
        async fetch(input, init) {
          const response = await fetch(input, init);
          keep(response);
          return response;
        },
      }),
    ],
  });
  return { trpc, cookie, keep };
}

/** Calls REST with a token. A string or a buffer is sent as it is, anything else as JSON. */
export function restClient(url: string, token: string) {
  return async (method: string, path: string, body?: unknown, headers = {}) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json", ...headers },
      body: typeof body === "string" || body instanceof Buffer ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  };
}

/** The failure that a tRPC call ends in. A call that succeeds fails the test. */
export async function refusal(call: Promise<unknown>) {
  const error = await call.then(
    (value) => Promise.reject(new Error(`Expected a refusal, got ${JSON.stringify(value)}`)),
    (thrown) => thrown,
  );
  return error.data.failure;
}

/** Opens the event stream as the browser does. */
export async function openStream(url: string, token: string, input: object, headers = {}) {
  const query = encodeURIComponent(JSON.stringify(input));
  const response = await fetch(`${url}/api/trpc/events.stream?input=${query}`, {
    headers: { authorization: `Bearer ${token}`, ...headers },
  });
  return readEvents(response);
}

/** Reads server-sent events. `next` gives the next message, `{ error }`, or undefined at the end. */
export function readEvents(response: Response) {
  const abort = new AbortController();
  const text = response.body.pipeThrough(new TextDecoderStream(), { signal: abort.signal });

  async function* messages() {
    let buffer = "";
    for await (const chunk of text) {
      const blocks = (buffer + chunk).split("\n\n");
      buffer = blocks.pop();
      for (const block of blocks) {
        const field = (name: string) => new RegExp(`^${name}: ?(.*)$`, "m").exec(block)?.[1];
        if (field("event") === "serialized-error")
          yield { error: JSON.parse(field("data")).data.failure };
        else if (field("id")) yield { id: field("id"), ...JSON.parse(field("data")) };
      }
    }
  }

  const iterator = messages();
  const next = async () => (await iterator.next()).value;
  /** The events up to and including the first message that passes `test`. */
  async function until(test) {
    const events = [];
    for (let message = await next(); ; message = await next()) {
      if (!message) throw new Error("The stream ended early");
      if (message.event) events.push(message.event);
      if (test(message)) return events;
    }
  }
  return { next, until, [Symbol.dispose]: () => abort.abort() };
}
