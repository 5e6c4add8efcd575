// Writes a migration for whatever changed in schema.prisma since the last one.
import path from "node:path";
import { generateInto } from "./generate-into.ts";
import { writeMigration } from "./write-migration.ts";

const root = path.resolve(import.meta.dirname, "..");
const [name, ...extra] = process.argv.slice(2);

if (name === undefined || extra.length > 0 || !/^[a-z0-9][a-z0-9_-]{0,99}$/.test(name)) {
  console.error("Usage: pnpm --filter @taskloom/db migration <name>, such as add_task_estimate");
  process.exit(2);
}

// First, so that a mistake in the schema is reported by Prisma, with its line.
generateInto(root);
const { file, empty } = await writeMigration(path.join(root, "prisma"), name);
generateInto(root);
console.log(
  empty
    ? `No table changed, so ${path.relative(root, file)} is empty. Write your SQL there, or delete its folder.`
    : `Wrote ${path.relative(root, file)}. Read it before you run it: a rename appears as a drop and an add.`,
);
