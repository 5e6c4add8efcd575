import { attempt, ok } from "@taskloom/kit";
import type { AnyTRPCProcedure, TRPCProcedureType } from "@trpc/server";
import * as z from "zod";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Meta } from "../core/trpc.ts";
import { appRouter } from "../router.ts";

/** A procedure as REST reaches it. */
export type Route = NonNullable<Meta["rest"]> & {
  procedure: string;
  type: TRPCProcedureType;
  /** The JSON type of each input property, by which the text of a query string is read. */
  types: Map<string, unknown>;
};

/** Reads the routes off the router, so that there is no second list to keep in step. */
export function restRoutes(): Route[] {
  const procedures: Record<string, unknown> = appRouter._def.procedures;
  return Object.entries(procedures).flatMap(([procedure, value]) => {
    // At run time tRPC keeps procedures flat, by dotted path, though its type says nested.
    const { meta, type, inputs } = (value as AnyTRPCProcedure)._def;
    // `initTRPC.meta<Meta>()` lets no procedure have any other.
    const rest = (meta as Meta | undefined)?.rest;
    const [input] = inputs;
    if (!rest || !(input instanceof z.ZodObject)) return [];
    const { properties = {} } = z.toJSONSchema(input, { io: "input" });
    const types = Object.entries(properties).map(
      ([name, schema]) => [name, typeof schema === "object" && schema.type] as const,
    );
    return [{ ...rest, procedure, type, types: new Map(types) }];
  });
}

/** The route for a request, with the values of its `{placeholders}`. */
export function matchRoute(
  routes: readonly Route[],
  method: string,
  path: string,
): Outcome<{ route: Route; params: Record<string, string> }> {
  const segments = attempt(() => path.replace(/\/$/, "").split("/").map(decodeURIComponent));
  if (!segments.ok) return refuse("invalid", "The path is not valid percent-encoding.");

  const methods: string[] = [];
  for (const route of routes) {
    const params = matchPath(route.path.split("/"), segments.value);
    if (params && route.method === method) return ok({ route, params });
    if (params) methods.push(route.method);
  }
  const hint = methods.length > 0 ? ` This path takes ${methods.join(", ")}.` : "";
  return refuse("not_found", `There is no route ${method} ${path}.${hint}`);
}

function matchPath(pattern: string[], segments: string[]): Record<string, string> | undefined {
  if (pattern.length !== segments.length) return undefined;
  const params: Record<string, string> = {};
  for (const [index, part] of pattern.entries()) {
    const segment = segments[index] ?? "";
    if (part.startsWith("{")) params[part.slice(1, -1)] = segment;
    else if (part !== segment) return undefined;
  }
  return params;
}
