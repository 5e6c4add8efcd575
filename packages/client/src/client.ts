import { ok } from "@taskloom/kit";
import type { Api } from "./api.ts";
import { createFileMethods, type FileMethods } from "./attachments.ts";
import { createMethod, type Caller } from "./call.ts";
import { isRecord } from "./check-response.ts";
import { createEvents, type Events } from "./events/emitter.ts";
import { createExportMethods, type ExportMethods } from "./exports.ts";
import { startFilter, type FilterBuilder } from "./filter/builder.ts";
import { REST_ROUTES } from "./generated/routes.ts";
import { createImportMethods, type ImportMethods } from "./imports.ts";
import type { CallOptions, ClientOptions } from "./options.ts";
import { toQuery } from "./route.ts";
import { createTransport, intercept, type Answer } from "./transport.ts";
import type { ProjectOf, WorkspaceTypes } from "./workspace.ts";

/** A request that is not JSON both ways, such as an upload or a download. */
export interface RawRequest extends CallOptions {
  readonly query?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** A stream is sent once. Anything else is sent again if a try fails. */
  readonly body?: RequestInit["body"];
}

/** A connection to one workspace. */
export type Client<W extends WorkspaceTypes = WorkspaceTypes> = Api<W> & {
  readonly attachments: FileMethods;
  readonly events: Events<W>;
  readonly exports: ExportMethods;
  readonly imports: ImportMethods;
  /** Starts a filter over every project, or over one. */
  filter<const P extends ProjectOf<W> = ProjectOf<W>>(project?: P): FilterBuilder<W, P>;
  /**
   * Calls a path under `/api/v1`, and gives a 2xx response with its body unread. The timeout ends
   * when the headers arrive, and an upload has none unless it sets one.
   */
  request(method: string, path: `/${string}`, request?: RawRequest): Promise<Answer<Response>>;
};

/**
 * Makes a client. Give it the `Workspace` that `taskloom typegen` wrote, and the compiler knows
 * your projects, statuses and fields. It throws only on a malformed URL or token.
 */
export function createClient<W extends WorkspaceTypes = WorkspaceTypes>(
  options: ClientOptions,
): Client<W>;
export function createClient(options: ClientOptions): object {
  const transport = createTransport(options);
  const { events, starting } = createEvents(transport);
  const caller: Caller = {
    send: (outgoing, read) => transport({ ...outgoing, after: starting() }, read),
    refuse: (error) => intercept(options.interceptors?.error, error),
  };

  const request: Client["request"] = (verb, path, { query = {}, ...rest } = {}) => {
    const method = verb.toUpperCase();
    const timeoutMs = rest.timeoutMs ?? (rest.body ? Infinity : undefined);
    return caller.send(
      {
        ...rest,
        method,
        path: path + toQuery(query),
        timeoutMs,
        followRedirects: method === "GET",
      },
      (response) => Promise.resolve(ok(response)),
    );
  };

  const client = {
    attachments: createFileMethods(caller),
    events,
    exports: createExportMethods(caller),
    imports: createImportMethods(caller),
    filter: startFilter,
    request,
  };
  for (const route of REST_ROUTES) place(client, route.procedure, createMethod(route, caller));
  return client;
}

/** Puts `method` at a dotted path, making the objects on the way. */
function place(target: Record<string, unknown>, path: string, method: object): void {
  const [name = path, ...deeper] = path.split(".");
  const inner = (target[name] ??= deeper.length > 0 ? {} : method);
  if (deeper.length > 0 && isRecord(inner)) place(inner, deeper.join("."), method);
}
