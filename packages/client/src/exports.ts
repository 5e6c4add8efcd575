import { ok } from "@taskloom/kit";
import type { ExportTasks } from "@taskloom/shared";
import type * as z from "zod";
import type { Caller } from "./call.ts";
import type { CallOptions } from "./options.ts";
import { toQuery } from "./route.ts";
import type { Answer } from "./transport.ts";

/** Which tasks to export. `q` is a filter's text, or a filter that was built. */
type ExportInput = Omit<z.input<typeof ExportTasks>, "q"> & {
  readonly q?: string | { toJSON(): string } | undefined;
};

/** Takes tasks out as a file. */
export interface ExportMethods {
  /** Gives the response with its body unread. Reading an export that was cut short throws. */
  download(input: ExportInput, options?: CallOptions): Promise<Answer<Response>>;
}

/** Makes the method that fetches an export. */
export function createExportMethods({ send }: Caller): ExportMethods {
  return {
    download: (input, options = {}) =>
      send({ ...options, method: "GET", path: `/export${toQuery(input)}` }, (response) =>
        Promise.resolve(ok(response)),
      ),
  };
}
