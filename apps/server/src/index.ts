export { createUser, resetPassword } from "@taskloom/api";
export { administer } from "./admin.ts";
export { greeting } from "./greeting.ts";
export { openBuiltPages } from "./pages/built-pages.ts";
export { startServer } from "./server.ts";
export { readSettings } from "./settings.ts";

/** Loads backup and restore, which a running server has no need of. */
export const loadBackups = (): Promise<typeof import("./backup/commands.ts")> =>
  import("./backup/commands.ts");
