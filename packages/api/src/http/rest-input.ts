import { attempt, ok } from "@taskloom/kit";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Route } from "./rest-routes.ts";

interface Parts {
  params: Record<string, string>;
  query: URLSearchParams;
  body: string;
}

/** Puts a request's path, query string and body together as its procedure's input. */
export function restInput(route: Route, { params, query, body }: Parts): Outcome<object> {
  const json = parseBody(body);
  if (!json.ok) return json;

  const input = new Map<string, unknown>();
  const given = [
    ...Object.entries(params),
    ...[...query]
      // `?project=&cursor=` is what a template with nothing to fill in gives.
      .filter(([, value]) => value !== "")
      .map(([name, value]) => [name, fromText(value, route.types.get(name))] as const),
    ...Object.entries(json.value),
  ];
  for (const [name, value] of given) {
    if (input.has(name)) return refuse("invalid", `${name} is given twice.`, [name]);
    input.set(name, value);
  }
  return ok(Object.fromEntries(input));
}

function parseBody(body: string): Outcome<object> {
  if (body.trim() === "") return ok({});
  const json = attempt((): unknown => JSON.parse(body));
  if (!json.ok) {
    const reason = json.error instanceof Error ? json.error.message : "it cannot be read";
    return refuse("invalid", `The request body is not valid JSON: ${reason}.`);
  }
  const { value } = json;
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? ok(value)
    : refuse("invalid", "The request body must be a JSON object.");
}

/** Text that does not read as its type stays text, for the schema to refuse in its own words. */
function fromText(text: string, type: unknown): unknown {
  if (type === "boolean" && (text === "true" || text === "false")) return text === "true";
  if ((type === "integer" || type === "number") && /^-?\d+(\.\d+)?$/.test(text))
    return Number(text);
  return text;
}
