import path from "node:path";
import { startEmbedded } from "@taskloom/db";
import { unwrapOrThrow } from "@taskloom/kit";
import pg from "pg";
import { createClient } from "../client.ts";
import { startTaskloom } from "../processes.ts";
import { multiply } from "./multiply.ts";
import { addPeople, addProject } from "./workspace.ts";

export const LARGEST = 100_000;
export const SIZES = [1_000, 10_000, LARGEST] as const;
export type Size = (typeof SIZES)[number];

/** One PostgreSQL, with a database of each size and one for the floor. */
export interface Databases extends AsyncDisposable {
  urlOf: (name: Size | "floor") => string;
  token: string;
  version: string;
}

/** Seeds the smallest size through the API, and makes the others from it. */
export async function seedDatabases(folder: string): Promise<Databases> {
  await using opened = new AsyncDisposableStack();
  const postgres = opened.use(unwrapOrThrow(await startEmbedded({ dataDir: folder })));
  const admin = new pg.Client(postgres.url);
  await admin.connect();
  await using _ = { [Symbol.asyncDispose]: () => admin.end() };

  const urlOf: Databases["urlOf"] = (name) =>
    Object.assign(new URL(postgres.url), { pathname: `/bench_${name}` }).href;
  const [smallest, ...larger] = SIZES;
  await admin.query("CREATE DATABASE bench_floor");
  await admin.query(`CREATE DATABASE bench_${smallest}`);
  const token = await addPeople(urlOf(smallest));
  {
    const variables = { DATABASE_URL: urlOf(smallest) };
    await using server = await startTaskloom(path.join(folder, "seed"), variables);
    await addProject(createClient(`${server.url}/api/v1`, token), "ENG", smallest);
  }
  for (const size of larger) {
    await admin.query(`CREATE DATABASE bench_${size} TEMPLATE bench_${smallest}`);
  }
  for (const size of SIZES) await multiply(urlOf(size), size / smallest);

  const { rows } = await admin.query<{ server_version: string }>("SHOW server_version");
  const kept = opened.move();
  return {
    urlOf,
    token,
    version: rows[0]?.server_version ?? "",
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}
