import { ToolName } from "@taskloom/shared";
import { rawRoutes } from "../../src/http/raw-routes.ts";
import { restRoutes } from "../../src/http/rest-routes.ts";
import { appRouter } from "../../src/router.ts";

/** One way of making a call. `headers` are the caller's credentials. */
type Send = (url: string, headers: object, input: object) => Promise<Answer>;

interface Answer {
  status: number;
  text: string;
}

/** Something that can be called: by a browser's session, by an API token, or by both. */
interface Door {
  writes: boolean;
  session?: Send;
  token: Send;
}

const JSON_BODY = { "content-type": "application/json" };

/** Reads an answer to its end, or a stream of events until it has caught up. */
async function read(response: Response): Promise<Answer> {
  let text = "";
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk;
    if (text.includes('"kind":"live"')) break;
  }
  // A stream has sent its 200 before it is refused.
  return { status: Number(/"httpStatus":(\d+)/.exec(text)?.[1] ?? response.status), text };
}

function trpc(name: string, type: string): Send {
  return async (url, headers, input) => {
    const address = `${url}/api/trpc/${name}`;
    const body = JSON.stringify(input);
    if (type !== "mutation") {
      const query = body ? `?input=${encodeURIComponent(body)}` : "";
      return read(await fetch(address + query, { headers }));
    }
    const streamed = name === "assistant.ask";
    const response = await fetch(streamed ? `${address}?batch=1` : address, {
      method: "POST",
      headers: {
        ...headers,
        ...JSON_BODY,
        ...(streamed && { "trpc-accept": "application/jsonl" }),
      },
      body: streamed ? `{"0":${body}}` : body,
    });
    return read(response);
  };
}

/** Properties of the input fill the path's `{placeholders}`. A raw route's body is `body`. */
function http(method: string, pattern: string, { raw = false } = {}): Send {
  return async (url, headers, input) => {
    const values = new Map(Object.entries(input ?? {}));
    const take = (name: string) => [values.get(name), values.delete(name)][0];
    const path = pattern.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(take(name)));
    const inBody = !raw && method !== "GET";
    const body = inBody ? JSON.stringify(Object.fromEntries(values)) : raw ? take("body") : null;
    const query = inBody ? "" : `?${new URLSearchParams([...values])}`;
    const response = await fetch(url + path + query, {
      method,
      headers: { ...headers, ...JSON_BODY, accept: "application/json, text/event-stream" },
      body,
      redirect: "manual",
    });
    return read(response);
  };
}

/** A refused tool is answered with 200, and with advice that depends on the failure. */
const ADVICE = { 400: "Correct these values", 403: "Do not try again", 404: "Check the key" };

function tool(name: string): Send {
  return async (url, headers, input) => {
    const params = { name, arguments: input };
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
    const { status, text } = await http("POST", "/mcp", { raw: true })(url, headers, { body });
    if (status !== 200 || text.includes('"isError":false')) return { status, text };
    const advised = Object.entries(ADVICE).find(([, words]) => text.includes(words));
    return { status: Number(advised?.[0] ?? 500), text };
  };
}

/**
 * Every procedure, raw route and tool that the server has, by name. A session calls a procedure
 * over tRPC, and a token over REST if it has a route there.
 */
export function allDoors(): Map<string, Door> {
  const doors = new Map<string, Door>();
  const routes = restRoutes();
  for (const [name, { _def }] of Object.entries(appRouter._def.procedures)) {
    const route = routes.find(({ procedure }) => procedure === name);
    const session = trpc(name, _def.type);
    const token = route ? http(route.method, `/api/v1${route.path}`) : session;
    doors.set(name, { writes: _def.type === "mutation", session, token });
  }
  for (const { method, path } of rawRoutes) {
    const send = http(method, path, { raw: true });
    const name = `${method} ${path.replace(/^\/api\/v1\//, "")}`;
    doors.set(name, { writes: method !== "GET", session: send, token: send });
  }
  for (const name of ToolName.options) {
    doors.set(`tool ${name}`, { writes: /^(create|update|add)_/.test(name), token: tool(name) });
  }
  return doors;
}
