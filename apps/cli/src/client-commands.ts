import type { Command } from "./command.ts";
import { exportCommand } from "./commands/export.ts";
import { importCommand } from "./commands/import.ts";
import { loginCommand, logoutCommand } from "./commands/login.ts";
import { mcpCommand } from "./commands/mcp.ts";
import { listCommand, showCommand } from "./commands/task-read.ts";
import { commentCommand, createCommand, updateCommand } from "./commands/task-write.ts";
import { typegenCommand } from "./commands/typegen.ts";
import { watchCommand } from "./commands/watch.ts";

/** The commands that call the API. None of them may import the server. */
export const clientCommands: readonly Command[] = [
  loginCommand,
  logoutCommand,
  listCommand,
  showCommand,
  createCommand,
  updateCommand,
  commentCommand,
  exportCommand,
  importCommand,
  watchCommand,
  typegenCommand,
  mcpCommand,
];
