import { defineCommand } from "../command.ts";
import { connect, connectionFlags } from "../connection/connect.ts";

/** `taskloom mcp` */
export const mcpCommand = defineCommand({
  name: "mcp",
  about: "Offer the tracker's tools to an AI client, over standard input and output",
  flags: connectionFlags,
  examples: ["TASKLOOM_URL=http://127.0.0.1:3000 TASKLOOM_TOKEN=... taskloom mcp"],
  async run(flags, terminal) {
    const connection = await connect(flags, terminal);
    if (!connection.ok) return connection;
    const { bridge } = await import("../mcp/bridge.ts");
    return bridge(connection.value);
  },
});
