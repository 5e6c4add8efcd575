import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { McpServer } from "@modelcontextprotocol/server";
import { serveStdio, StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { attemptAsync, err, ok } from "@taskloom/kit";
import { failed, type Outcome } from "../command.ts";
import { explain } from "../connection/client-command.ts";
import type { Connection } from "../connection/connect.ts";

const FALLBACK_NAME = { name: "taskloom", version: "1" };

/**
 * Serves MCP on this process's standard streams until its input ends. Each request is passed to the
 * tracker's own `/mcp`, so the tools are the server's, whichever version that is.
 */
export async function bridge({ client, url, token }: Connection): Promise<Outcome> {
  // A wrong address or token is told at once, and in the words of the other commands.
  const reached = await client.workspaces.current();
  if (!reached.ok) return err(explain(reached.error));

  const upstream = new Client({ ...FALLBACK_NAME, name: "taskloom-cli" });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  const connected = await attemptAsync(() =>
    upstream.connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit })),
  );
  if (!connected.ok) return failed(`${url}/mcp did not answer as an MCP server.`);

  function createServer(): McpServer {
    const instructions = upstream.getInstructions() ?? "";
    const mcp = new McpServer(upstream.getServerVersion() ?? FALLBACK_NAME, { instructions });
    const { server } = mcp;
    server.registerCapabilities({ tools: {} });
    server.setRequestHandler("tools/list", () => upstream.listTools());
    server.setRequestHandler("tools/call", ({ params }, { mcpReq: { signal } }) =>
      upstream.callTool({ name: params.name, arguments: params.arguments }, { signal }),
    );
    return mcp;
  }

  const transport = new StdioServerTransport();
  serveStdio(createServer, { transport });
  await new Promise<void>((resolve) => {
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      resolve();
    };
  });
  await upstream.close();
  return ok();
}
