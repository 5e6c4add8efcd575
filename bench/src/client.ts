import { randomUUID } from "node:crypto";
import { Agent, request, type IncomingMessage } from "node:http";

/** One client for Taskloom and for the floor, so that its own cost is the same for both. */
export interface Client {
  /** The body of the answer. Any status but 2xx ends the benchmark. */
  send: (method: string, path: string, body?: object) => Promise<Buffer>;
  json: <Answer>(method: string, path: string, body?: object) => Promise<Answer>;
  /** Calls `onMessage` with the text of each server-sent event. Resolves at the first. */
  follow: (path: string, onMessage: (data: string) => void) => Promise<Disposable>;
}

/** Requests to `base` over kept-alive connections. Every write has an idempotency key. */
export function createClient(base: string, token = ""): Client {
  const { hostname: host, port, pathname } = new URL(base);
  const prefix = pathname.replace(/\/$/, "");
  const agent = new Agent({ keepAlive: true });
  const authorization = `Bearer ${token}`;

  function open(method: string, path: string, body?: object): Promise<IncomingMessage> {
    const headers = body
      ? { authorization, "content-type": "application/json", "idempotency-key": randomUUID() }
      : { authorization };
    return new Promise((resolve, reject) => {
      request({ agent, host, port, method, path: prefix + path, headers }, resolve)
        .on("error", reject)
        .end(body && JSON.stringify(body));
    });
  }

  const send: Client["send"] = async (method, path, body) => {
    const response = await open(method, path, body);
    const chunks: Buffer[] = [];
    await new Promise((resolve, reject) => {
      response.on("data", (chunk: Buffer) => chunks.push(chunk));
      response.on("end", resolve).on("error", reject);
    });
    const answer = Buffer.concat(chunks);
    const { statusCode = 0 } = response;
    if (statusCode < 300) return answer;
    throw new Error(`${method} ${path} answered ${statusCode}: ${answer.toString()}`);
  };

  return {
    send,
    json: async (...args) => JSON.parse((await send(...args)).toString()),
    async follow(path, onMessage) {
      const response = await open("GET", path);
      if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}`);
      let rest = "";
      return new Promise((resolve) => {
        response.setEncoding("utf8").on("data", (text: string) => {
          const lines = (rest + text).split("\n");
          rest = lines.pop() ?? "";
          for (const line of lines) {
            if (!line.startsWith("data: ")) continue;
            resolve({ [Symbol.dispose]: () => void response.destroy() });
            onMessage(line.slice("data: ".length));
          }
        });
      });
    },
  };
}
