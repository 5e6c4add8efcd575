import type { Command } from "./command.ts";
import { loginCommand, logoutCommand } from "./commands/login.ts";

/** The commands that call the API. None of them may import the server. */
export const clientCommands: readonly Command[] = [loginCommand, logoutCommand];
