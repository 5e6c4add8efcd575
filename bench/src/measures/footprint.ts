import { readdir, rm } from "node:fs/promises";
import path from "node:path";
import { sleep } from "@taskloom/kit";
import { createClient } from "../client.ts";
import { output, residentMiB, ROOT, startTaskloom, taskloom, type Server } from "../processes.ts";
import { WORKSPACE } from "../seed/workspace.ts";
import { interleave, spread, timed } from "../timing.ts";

/** V8 gives memory back some seconds after the work has ended. */
const IDLE_MS = 30_000;

/** A server's memory once it has served a board's page and its tasks, and has then been left alone. */
export async function idleMemory(server: Server, token: string): Promise<number> {
  const client = createClient(server.url, token);
  await client.send("GET", `/${WORKSPACE}/projects/ENG`);
  await client.send("GET", "/api/v1/tasks?project=ENG&limit=100");
  await sleep(IDLE_MS);
  return residentMiB(server);
}

/** Milliseconds to a first page, with the built-in PostgreSQL stopped but its folder made. */
export async function warmStart(data: string): Promise<number> {
  async function start(): Promise<number> {
    const began = performance.now();
    await using server = await startTaskloom(data);
    await createClient(server.url).send("GET", "/sign-in");
    return performance.now() - began;
  }
  return spread((await interleave(3, { start })).start).median;
}

/** Milliseconds for `taskloom task show`, and for a Node.js that does nothing. */
export async function clientCommand(
  server: Server,
  token: string,
): Promise<Record<"command" | "node", number>> {
  const variables = { TASKLOOM_URL: server.url, TASKLOOM_TOKEN: token };
  const { command, node } = await interleave(7, {
    command: () => timed(() => taskloom(["task", "show", "ENG-1"], variables)),
    node: () => timed(() => output(process.execPath, ["--eval", ""])),
  });
  return { command: spread(command).median, node: spread(node).median };
}

/** Milliseconds for `pnpm typecheck` with nothing kept from an earlier one. */
export async function typeCheck(): Promise<number> {
  for (const group of ["apps", "packages"]) {
    for (const name of await readdir(path.join(ROOT, group))) {
      await rm(path.join(ROOT, group, name, ".types"), { recursive: true, force: true });
    }
  }
  return timed(() => output("pnpm", ["typecheck", "--force"]));
}
