import type { AnyTRPCProcedure, TRPCProcedureType } from "@trpc/server";
import * as z from "zod";
import { sourceOf } from "../core/compiled.ts";
import type { Meta } from "../core/trpc.ts";
import { appRouter } from "../router.ts";
import { inputTypes } from "./rest-input.ts";

/** A procedure as REST reaches it. Its `path` is under `/api/v1`. */
export type Route = NonNullable<Meta["rest"]> & {
  procedure: string;
  type: TRPCProcedureType;
  permission: Meta["permission"];
  /** Both schemas are exports of `@taskloom/shared`, whose names OpenAPI and the SDK use. */
  input: z.ZodType;
  output: z.ZodType;
  /** The JSON type of each input property, by which the text of a query string is read. */
  types: Map<string, unknown>;
};

/** Reads the routes off the router, so that there is no second list to keep in step. */
export function restRoutes(): Route[] {
  const procedures: Record<string, unknown> = appRouter._def.procedures;
  return Object.entries(procedures).flatMap(([procedure, value]) => {
    // At run time tRPC keeps procedures flat, by dotted path, though its type says nested.
    const definition = (value as AnyTRPCProcedure)._def;
    // `initTRPC.meta<Meta>()` lets no procedure have any other.
    const { rest, permission } = (definition.meta as Meta | undefined) ?? {};
    if (!rest) return [];
    const [input] = definition.inputs;
    const output = "output" in definition ? definition.output : undefined;
    if (!(input instanceof z.ZodType) || !(output instanceof z.ZodType))
      throw new Error(`${procedure} has a REST route, so it needs an input and an output schema`);
    const { type } = definition;
    return [
      {
        ...rest,
        procedure,
        type,
        permission,
        input: sourceOf(input),
        output: sourceOf(output),
        types: inputTypes(sourceOf(input)),
      },
    ];
  });
}
