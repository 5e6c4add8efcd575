import { ExportTasks, LIMITS, today, type ExportFormat } from "@taskloom/shared";
import { once } from "node:events";
import { disposition } from "../attachments/headers.ts";
import { memberRoute } from "../http/raw-route.ts";
import { inSnapshot } from "../views/scope-sql.ts";
import { readHead, readTasks } from "./read-export.ts";
import { spool } from "./spool.ts";
import { admitExport, takeTurn } from "./turns.ts";

const TYPES: Record<ExportFormat, string> = {
  csv: "text/csv; charset=utf-8",
  json: "application/json; charset=utf-8",
};

const MINUTE_MS = 60_000;

/** Streams tasks as a file. They are read from one snapshot, as fast as the database gives them. */
export const exportRoute = memberRoute(
  {
    method: "GET",
    path: "/api/v1/export",
    permission: "workspace.read",
    input: ExportTasks,
    docs: {
      name: "exports.download",
      summary: "Export tasks",
      description:
        "A CSV or JSON file of the tasks as they were at one moment, with their comments and links. If it fails midway, the connection is cut before the body's end.",
      gives: { type: "*/*" },
    },
  },
  async ({ ctx, input, response, signal }) => {
    using _place = admitExport(ctx.member.id);
    const { csvWriter, jsonWriter } = await import("@taskloom/importers");
    // A reader that takes nothing for this long is cut off, and its file is freed.
    response.setTimeout(LIMITS.exportMinutes * MINUTE_MS);

    const chunks = spool(async (write) => {
      using _turn = await takeTurn();
      signal.throwIfAborted();
      await inSnapshot(
        ctx,
        async (scope) => {
          const head = await readHead(scope, input.project);
          const writer = (input.format === "csv" ? csvWriter : jsonWriter)(head);
          // The start waits for the first batch, so that a bad filter is still refused in words.
          let { start } = writer;
          for await (const tasks of readTasks(scope, input)) {
            await write(start + tasks.map(writer.task).join(""));
            start = "";
          }
          await write(writer.end);
        },
        { timeout: LIMITS.exportMinutes * MINUTE_MS },
      );
    });

    const name = `${input.project ?? "tasks"}-${today(new Date(), input.timeZone)}.${input.format}`;
    for await (const chunk of chunks) {
      if (!response.headersSent) {
        response.writeHead(200, {
          "content-type": TYPES[input.format],
          "content-disposition": disposition("attachment", name),
          "x-content-type-options": "nosniff",
        });
      }
      if (!response.write(chunk)) await once(response, "drain", { signal });
    }
    response.end();
  },
);
