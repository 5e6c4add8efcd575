import { failure } from "@taskloom/shared";
import { answer, Refusal } from "../core/errors.ts";
import { memberRoute, publicRoute, type RawRoute } from "../http/raw-route.ts";
import { readBody } from "../http/read-body.ts";
import { isSameOrigin } from "../http/same-origin.ts";

const path = "/mcp";

/** The Model Context Protocol over Streamable HTTP. No request depends on another, or on a server. */
const exchangeRoute = memberRoute(
  // A read-only token gets in. Each tool's own procedure then refuses its writes.
  { method: "POST", path, permission: "workspace.read", writes: false, by: "token" },
  async ({ ctx, request, response, signal }) => {
    if (!isSameOrigin(request, ctx.publicUrl)) {
      throw new Refusal(failure("forbidden", "Pages of other sites may not call this server."));
    }
    const body = await answer(readBody(request));
    // A batch would make any number of calls for one count against the rate limit.
    if (/^\s*\[/.test(body)) throw new Refusal(failure("invalid", "Send one message at a time."));

    const { serveMcp } = await import("./server.ts");
    const init = { method: "POST", headers: ctx.headers, body, signal };
    const answered = await serveMcp(ctx, new Request(`http://localhost${path}`, init));
    const text = await answered.text();
    response.statusCode = answered.status;
    response.setHeader("content-type", answered.headers.get("content-type") ?? "text/plain");
    response.end(text);
  },
);

/** Clients ask for a stream and end their session. The protocol's word for "there is none" is 405. */
const sessionRoutes = (["GET", "DELETE"] as const).map((method) =>
  publicRoute({ method, path }, ({ response }) => {
    response.writeHead(405, { allow: "POST", "content-type": "text/plain; charset=utf-8" });
    response.end("This is an MCP server. It takes POST, with an API token.");
  }),
);

/** Everything at `/mcp`. */
export const mcpRoutes: RawRoute[] = [exchangeRoute, ...sessionRoutes];
