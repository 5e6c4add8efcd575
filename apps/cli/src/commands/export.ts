import { attemptAsync, ok } from "@taskloom/kit";
import { ExportTasks, localTimeZone, validate } from "@taskloom/shared";
import { failed } from "../command.ts";
import { defineClientCommand } from "../connection/client-command.ts";

/** `taskloom export` */
export const exportCommand = defineClientCommand({
  name: "export",
  about: "Write tasks to standard output, with their comments and links",
  flags: {
    project: { value: "KEY", about: "Only this project's tasks" },
    format: { value: "csv|json", about: "Default: csv" },
    filter: { value: "FILTER", about: "Only the tasks that pass this filter" },
    sort: { value: "BY", about: "manual, created, updated, priority, due, title or fields.KEY" },
    order: { value: "asc|desc", about: "Default: asc" },
  },
  examples: [
    "taskloom export --project ENG --format json > eng.json",
    "taskloom export --filter 'assignee:me archived:false' --sort due > mine.csv",
  ],
  async run({ filter, format = "csv", ...scope }, { client, terminal }) {
    const input = validate(ExportTasks, { ...scope, format, q: filter, timeZone: localTimeZone() });
    if (!input.ok) return input;
    // It may have to wait for other exports before it starts.
    const response = await client.exports.download(input.value, { timeoutMs: Infinity });
    if (!response.ok) return response;

    const copied = await attemptAsync(async () => {
      const body: AsyncIterable<Uint8Array> | null = response.value.body;
      for await (const bytes of body ?? []) {
        await terminal.printBytes(bytes);
        if (terminal.closed.aborted) break;
      }
    });
    return copied.ok ? ok() : failed("The export was cut short, so its output is incomplete.");
  },
});
