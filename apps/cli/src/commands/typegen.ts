import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { attemptAsync, ok } from "@taskloom/kit";
import { badUsage, failed } from "../command.ts";
import { defineClientCommand } from "../connection/client-command.ts";
import { cannot, hasCode } from "../file-errors.ts";
import { printTypes } from "../typegen/print-types.ts";

/** `taskloom typegen` */
export const typegenCommand = defineClientCommand({
  name: "typegen",
  about: "Write the workspace's projects, statuses and fields as types for the SDK",
  flags: {
    out: { value: "FILE", required: true, about: "The TypeScript file to write" },
    check: { about: "Write nothing, and fail if the file is not up to date" },
  },
  examples: [
    "taskloom typegen --out src/taskloom.gen.ts",
    "taskloom typegen --out src/taskloom.gen.ts --check",
  ],
  async run({ out, check }, { client, terminal }) {
    if (out === "") return badUsage("--out needs a value.");
    const projects = await client.projects.list();
    if (!projects.ok) return projects;
    const wanted = printTypes(projects.value.items);

    const found = await attemptAsync(() => readFile(out, "utf8"));
    if (!found.ok && !hasCode(found.error, "ENOENT")) return cannot("read", out, found.error);
    // Git may have changed the line endings. Leaving the file alone also spares its watchers.
    if (found.ok && found.value.replaceAll("\r\n", "\n") === wanted) {
      await terminal.warn([`${out} is up to date.`]);
      return ok();
    }
    if (check) {
      const state = found.ok ? "is out of date" : "does not exist";
      return failed(`${out} ${state}. Run "taskloom typegen --out ${out}".`);
    }

    const written = await attemptAsync(async () => {
      await mkdir(path.dirname(out), { recursive: true });
      await writeFile(out, wanted);
    });
    if (!written.ok) return cannot("write", out, written.error);
    await terminal.warn([`Wrote ${out}.`]);
    return ok();
  },
});
