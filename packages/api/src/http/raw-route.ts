import { invalidInput, type Permission } from "@taskloom/shared";
import type { IncomingMessage, ServerResponse } from "node:http";
import type * as z from "zod";
import type { Context } from "../core/context.ts";
import { answer, Refusal } from "../core/errors.ts";
import { admit, type MemberContext } from "../core/procedures.ts";
import type { Method } from "../core/trpc.ts";
import { bearerToken, requireToken } from "../tokens/check-token.ts";
import { inputTypes, missingIfInPath, restInput } from "./rest-input.ts";

/** One request, with nothing read from its body and nothing sent. */
interface Exchange<Ctx> {
  ctx: Ctx;
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
  /** Aborts when the response is over, or the caller has gone. */
  signal: AbortSignal;
}

/** A body, for the OpenAPI document. Without a schema it is bytes. */
export interface Payload {
  type: string;
  schema?: z.ZodType;
}

/** What the OpenAPI document says about a raw route. One without it is left out. */
export interface RouteDocs {
  /** Such as `events.stream`: the group, and the operation within it. */
  name: `${string}.${string}`;
  summary: string;
  description?: string;
  /** The request headers that it reads, each with what it does. */
  headers?: Record<string, string>;
  takes?: Payload;
  gives: Payload & { status?: 201 };
  /** Other answers that are not failures of the usual kind, by status. */
  alsoGives?: Record<number, string>;
}

interface Address<Input extends z.ZodType> {
  method: Method;
  /** From the root, such as `/api/v1/events/stream` or `/mcp`. */
  path: `/${string}`;
  /** Parses the `{placeholders}` and the query string. Without it, both are ignored. */
  input?: Input;
  docs?: RouteDocs;
}

interface MemberAccess {
  permission: Permission;
  /** Whether read-only tokens are refused. Unless it is given, they are on all but `GET`. */
  writes: boolean;
  /** A session names its workspace in `X-Taskloom-Workspace`, or in `?workspace=`. */
  by: "token" | "session" | "either";
}

interface MemberOptions extends Partial<MemberAccess> {
  permission: Permission;
  /** Finds the workspace's slug for a session that names none. */
  workspaceOf?: (ctx: Context, params: Record<string, string>) => Promise<string>;
}

/** An endpoint that is not a JSON procedure: a file, a stream, or another protocol. */
export interface RawRoute extends Address<z.ZodType> {
  access: MemberAccess | "public";
  serve: (exchange: Exchange<Context>, params: Record<string, string>) => Promise<void>;
}

/** It sends its own answer. What it throws before that is sent as the usual error body. */
type Serve<Ctx, Input extends z.ZodType> = (
  exchange: Exchange<Ctx> & { input: z.output<Input> },
) => Promise<void> | void;

/** A raw route that anyone who can reach the server may call. */
export function publicRoute<Input extends z.ZodType = z.ZodUndefined>(
  address: Address<Input>,
  serve: Serve<Context, Input>,
): RawRoute {
  const readInput = inputReader(address.input);
  return {
    ...address,
    access: "public",
    serve: async (exchange, params) =>
      serve({ ...exchange, input: await readInput(exchange.url.searchParams, params) }),
  };
}

/** A raw route for members who have `permission`, with the `ctx` of a member's procedure. */
export function memberRoute<Input extends z.ZodType = z.ZodUndefined>(
  options: Address<Input> & MemberOptions,
  serve: Serve<Context & MemberContext, Input>,
): RawRoute {
  const {
    permission,
    workspaceOf,
    writes = options.method !== "GET",
    by = "either",
    ...address
  } = options;
  const call = { name: `${address.method} ${address.path}`, permission, writes };
  const readInput = inputReader(address.input);
  return {
    ...address,
    access: { permission, writes, by },
    async serve(exchange, params) {
      // An image, a link and an EventSource cannot send headers.
      const query = new URLSearchParams(exchange.url.searchParams);
      const ctx = { ...exchange.ctx, workspace: query.get("workspace") ?? exchange.ctx.workspace };
      query.delete("workspace");
      if (workspaceOf && !bearerToken(ctx.headers))
        ctx.workspace ??= await workspaceOf(ctx, params);

      if (by === "token" || (by === "either" && ctx.workspace === undefined))
        await answer(requireToken(ctx.headers));
      const admitted = await admit(ctx, { ...call, browserOnly: by === "session" });
      const input = await readInput(query, params);
      await serve({ ...exchange, ctx: { ...ctx, ...admitted }, input });
    },
  };
}

function inputReader<Input extends z.ZodType>(
  schema: Input | undefined,
): (query: URLSearchParams, params: Record<string, string>) => Promise<z.output<Input>> {
  let types: Map<string, unknown> | undefined;
  return async (query, params) => {
    // With no schema, `Input` is its default, whose output is undefined.
    if (!schema) return undefined as z.output<Input>;
    types ??= inputTypes(schema);
    const parsed = schema.safeParse(
      await answer(restInput({ types }, { params, query, body: "" })),
    );
    if (parsed.success) return parsed.data;
    throw new Refusal(missingIfInPath(invalidInput(parsed.error), params));
  };
}
