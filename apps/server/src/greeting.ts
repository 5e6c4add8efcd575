import type { RunningServer } from "./server.ts";
import type { Settings } from "./settings.ts";

/** What the terminal shows once the tracker is ready: where to go, and where the data is. */
export function greeting(
  { publicUrl, databaseUrl, data }: Settings,
  { address, setupToken }: Pick<RunningServer, "address" | "setupToken">,
): string {
  const { origin } = publicUrl ?? address;
  const lines = [
    `Taskloom is running at ${origin}${publicUrl ? ` (listening on ${address.origin})` : ""}`,
    `Its data is in ${databaseUrl === undefined ? data : "the database at DATABASE_URL"}`,
  ];
  if (setupToken !== null) {
    lines.push("", "Open this one-time link to make the owner's account:");
    lines.push(`  ${origin}/setup#${setupToken}`);
  }
  return `${[...lines, "", "Press Ctrl-C to stop."].join("\n")}\n`;
}
