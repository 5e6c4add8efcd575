import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

/** A piece of a reply: text, a tool call, a pause until a promise settles, or a dropped line. */
type Piece = string | { call: string; with: object | string } | Promise<unknown> | { drop: true };

/** A streamed reply, or a failure with this status. */
type Reply = Piece[] | { status: number; headers?: Record<string, string> };

/** What the model was sent. `closed` settles when the connection ends. */
interface Asked {
  authorization: string | undefined;
  model: string;
  messages: { role: string; content: string | null }[];
  tools: { function: { name: string; parameters: object } }[];
  closed: Promise<unknown>;
}

function deltasOf(piece: string | { call: string; with: object | string }, index: number) {
  if (typeof piece === "string") return [{ content: piece }];
  const text = typeof piece.with === "string" ? piece.with : JSON.stringify(piece.with);
  // As real servers do: the name first, then the arguments in parts.
  return [
    { id: `call_${index}`, type: "function", function: { name: piece.call, arguments: "" } },
    { function: { arguments: text.slice(0, 5) } },
    { function: { arguments: text.slice(5) } },
  ].map((call) => ({ tool_calls: [{ index, ...call }] }));
}

/** Stands in for a model: it speaks OpenAI's streamed chat completions, and says what it is told to. */
export async function startModel() {
  const replies: Reply[] = [];
  const asked: Asked[] = [];

  const server = createServer(async (request, response) => {
    // The product's own request, whose shape the tests go on to assert.
    const body = (await json(request)) as Asked;
    const { authorization } = request.headers;
    asked.push({ ...body, authorization, closed: once(response, "close") });
    const reply = (request.url === "/v1/chat/completions" && replies.shift()) || { status: 404 };
    if (!Array.isArray(reply)) {
      response.writeHead(reply.status, { "retry-after-ms": "1", ...reply.headers });
      return void response.end(JSON.stringify({ error: { message: "The stand-in failed." } }));
    }

    response.writeHead(200, { "content-type": "text/event-stream" });
    const send = (choice: object) =>
      response.write(`data: ${JSON.stringify({ choices: [{ index: 0, ...choice }] })}\n\n`);
    let calls = 0;
    for (const piece of reply) {
      if (piece instanceof Promise) await piece;
      else if (typeof piece !== "string" && "drop" in piece) return void response.destroy();
      else {
        for (const delta of deltasOf(piece, calls)) send({ delta });
        if (typeof piece !== "string") calls += 1;
      }
    }
    send({ delta: {}, finish_reason: calls > 0 ? "tool_calls" : "stop" });
    response.end("data: [DONE]\n\n");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  // A server listening on TCP has this kind of address.
  const { port } = server.address() as { port: number };

  return {
    url: `http://127.0.0.1:${port}/v1`,
    asked,
    /** Forgets what it was asked, and gives these replies to the next requests. */
    will(...next: Reply[]) {
      asked.length = 0;
      replies.splice(0, replies.length, ...next);
    },
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
