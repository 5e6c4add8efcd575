import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { ok } from "@taskloom/kit";
import { listenForStop } from "@taskloom/server/stop-signal";
import { badUsage, defineCommand, failed } from "../command.ts";
import { dataFlag } from "./data-flag.ts";

const file = { value: "FILE", required: true, positional: true } as const;

/** `taskloom backup` */
export const backupCommand = defineCommand({
  name: "backup",
  about: "Write the database and attachments to one archive, also while the server runs",
  flags: { file: { ...file, about: "The archive to write" }, data: dataFlag },
  examples: ["taskloom backup taskloom.tar.gz"],
  async run(flags) {
    const { signal } = listenForStop();
    const server = await import("@taskloom/server");
    const read = server.readSettings({ data: flags.data });
    if (!read.ok) return badUsage(read.error);
    const settings = read.value;
    if (settings.databaseUrl === undefined && !existsSync(path.join(settings.data, "postgres"))) {
      return failed(`There is no data in ${settings.data}: name the data folder with --data.`);
    }
    // The archive is renamed into place, which would replace a device such as /dev/stdout.
    if (statSync(flags.file, { throwIfNoEntry: false })?.isFile() === false) {
      return badUsage(`${flags.file} is not a file. Name the archive to write.`);
    }

    const { backUpTo } = await server.loadBackups();
    const backup = await backUpTo({ settings, file: flags.file, signal });
    if (!backup.ok) return failed(backup.error.message);
    const { tables, attachments, missing } = backup.value;
    console.log(`Wrote ${flags.file}. Tables: ${tables}. Attachments: ${attachments}.`);
    if (missing.length === 0) return ok();
    return failed(
      `The files of ${missing.length} attachments were not found, the first being ${missing[0] ?? ""}. Give the same --data and S3 settings as the server.`,
    );
  },
});

/** `taskloom restore` */
export const restoreCommand = defineCommand({
  name: "restore",
  about: "Verify a backup and restore it. The server must be stopped",
  flags: {
    file: { ...file, about: "An archive that `taskloom backup` wrote" },
    data: dataFlag,
    force: { about: "Replace the data that is there" },
  },
  examples: ["taskloom restore taskloom.tar.gz --data ./restored"],
  async run({ file, data, force = false }) {
    const { signal } = listenForStop();
    const server = await import("@taskloom/server");
    const settings = server.readSettings({ data });
    if (!settings.ok) return badUsage(settings.error);

    const { restoreFrom } = await server.loadBackups();
    const restored = await restoreFrom({ settings: settings.value, file, force, signal });
    if (!restored.ok) return failed(restored.error.message);
    console.log(`Restored the backup of ${restored.value}.`);
    return ok();
  },
});
