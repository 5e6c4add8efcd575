import { err, ok } from "@taskloom/kit";
import type { Issue } from "@taskloom/shared";
import type * as z from "zod";
import { unsendable } from "./errors.ts";
import type { Answer, Outgoing } from "./transport.ts";

/** A procedure as the SDK reaches it. `{name}` in the path is a property of its input. */
export interface RestRoute {
  readonly procedure: string;
  readonly method: string;
  readonly path: string;
  readonly output: z.ZodType;
}

/** Spreads a procedure's input over the path, and the query string or the body. */
export function requestFor(
  route: Pick<RestRoute, "method" | "path">,
  input: object,
): Answer<Outgoing> {
  const lost = findUnsendable(input, []);
  if (lost) return err(unsendable(lost, "Must be a finite number."));

  const rest = new Map<string, unknown>(Object.entries(input));
  const segments: string[] = [];
  for (const part of route.path.split("/")) {
    if (!part.startsWith("{")) {
      segments.push(part);
      continue;
    }
    const name = part.slice(1, -1);
    const value = rest.get(name);
    const text = typeof value === "string" || typeof value === "number" ? String(value) : "";
    // URLs drop an empty segment and resolve dots, so these would reach some other route.
    if (/^\.{0,2}$/.test(text)) return err(unsendable([name], "This is required."));
    segments.push(encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")));
    rest.delete(name);
  }

  const { method } = route;
  const path = segments.join("/");
  const values = Object.fromEntries(rest);
  if (method === "GET" || method === "DELETE") return ok({ method, path: path + toQuery(values) });
  const headers = { "content-type": "application/json" };
  return ok({ method, path, headers, body: JSON.stringify(values) });
}

/** A query string with its `?`, or nothing. A list repeats its name, and an object is JSON. */
export function toQuery(values: Readonly<Record<string, unknown>>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    for (const each of [value].flat()) {
      if (each === undefined || each === null) continue;
      // By way of JSON, so that whatever has a `toJSON`, such as a filter, is its text.
      const json = JSON.stringify(each);
      const plain: unknown = JSON.parse(json);
      query.append(name, typeof plain === "string" ? plain : json);
    }
  }
  const text = query.toString();
  return text === "" ? "" : `?${text}`;
}

/** JSON turns NaN into null, which would clear the value that it was meant to set. */
function findUnsendable(value: unknown, path: Issue["path"]): Issue["path"] | undefined {
  if (typeof value === "bigint") return path;
  if (typeof value === "number") return Number.isFinite(value) ? undefined : path;
  if (typeof value !== "object" || value === null) return undefined;
  for (const [name, each] of Object.entries(value)) {
    const found = findUnsendable(each, [...path, Array.isArray(value) ? Number(name) : name]);
    if (found) return found;
  }
  return undefined;
}
