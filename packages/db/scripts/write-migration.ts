import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { diffSchemas } from "./diff-schemas.ts";

/** Adds a migration under `prismaDir` and moves the snapshot of the migrated schema forward. */
export async function writeMigration(
  prismaDir: string,
  name: string,
): Promise<{ file: string; empty: boolean }> {
  const migrations = path.join(prismaDir, "migrations");
  const snapshot = path.join(migrations, "schema.snapshot");
  const schema = readFileSync(path.join(prismaDir, "schema.prisma"), "utf8");
  const sql = await diffSchemas(
    existsSync(snapshot) ? readFileSync(snapshot, "utf8") : undefined,
    schema,
  );

  // Names decide the order, so a new one must sort last even if this machine's clock is behind.
  const taken = globSync("*/migration.sql", { cwd: migrations }).map((file) => parseInt(file, 10));
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  const stamp = Math.max(now, ...taken.map((earlier) => earlier + 1));

  const file = path.join(migrations, `${stamp}_${name}`, "migration.sql");
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, sql ?? "");
  writeFileSync(snapshot, schema);
  return { file, empty: sql === undefined };
}
