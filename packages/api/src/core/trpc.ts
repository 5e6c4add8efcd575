import { errorMap, type Permission } from "@taskloom/shared";
import { initTRPC } from "@trpc/server";
import * as z from "zod";
import type { Context } from "./context.ts";
import { failureOf } from "./errors.ts";

// tRPC parses input without options, so the wording can only be set for the whole process.
z.config({ customError: errorMap });

/** The HTTP methods that routes use. */
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A procedure with a `rest` route is public. `{name}` in the path is a property of its input. */
export interface Meta {
  /** Set by `memberProcedure`. */
  permission?: Permission;
  rest?: {
    method: Method;
    path: `/${string}`;
    status?: 201;
    /** A few words for the reference, such as "List tasks". Without it, the procedure's name is used. */
    summary?: string;
    /** What the schemas cannot say, in Markdown. */
    description?: string;
  };
}

const PING_MS = 10_000;

const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    errorFormatter({ shape, error, ctx }) {
      const failure = failureOf(error, ctx);
      // To tRPC an outage is just another error that was thrown, which it would answer with 500.
      const { code, httpStatus } =
        failure.code === "unavailable"
          ? ({ code: "SERVICE_UNAVAILABLE", httpStatus: 503 } as const)
          : shape.data;
      return { code: shape.code, message: failure.message, data: { code, httpStatus, failure } };
    },
    // A streamed answer may wait on a model for longer than a proxy waits on a silent line.
    jsonl: { pingMs: PING_MS },
    sse: {
      ping: { enabled: true, intervalMs: PING_MS },
      client: { reconnectAfterInactivityMs: PING_MS * 2.5 },
    },
  });

export const router = t.router;

/** A procedure that anyone who can reach the server may call. */
export const publicProcedure = t.procedure;
