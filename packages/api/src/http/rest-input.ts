import { attempt, ok } from "@taskloom/kit";
import type { Failure } from "@taskloom/shared";
import * as z from "zod";
import { refuse, type Outcome } from "../core/outcome.ts";

interface Parts {
  params: Record<string, string>;
  query: URLSearchParams;
  body: string;
  /** The `If-Match` header of a write. */
  ifMatch?: string | undefined;
}

/** The JSON type of each property of `input`, by which the text of a query string is read. */
export function inputTypes(input: z.ZodType): Map<string, unknown> {
  const { properties = {} } = z.toJSONSchema(input, { io: "input" });
  return new Map(Object.entries(properties).map(([name, schema]) => [name, typeOf(schema)]));
}

/** The type of a value that is given, where null is the only other choice. */
export function typeOf(schema: z.core.JSONSchema._JSONSchema): string | undefined {
  if (typeof schema !== "object") return undefined;
  const types = (schema.anyOf?.map(typeOf) ?? [schema.type].flat()).filter(
    (type) => type !== "null",
  );
  return types.length === 1 ? types[0] : undefined;
}

/** `/tasks/nonsense` names nothing, just as `/tasks/ENG-999` does. */
export function missingIfInPath(invalid: Failure, params: Parts["params"]): Failure {
  const inPath = invalid.issues.some(({ path: [name = ""] }) => Object.hasOwn(params, name));
  return inPath ? { ...invalid, code: "not_found" } : invalid;
}

/** Puts a request's path, query string and body together as its procedure's input. */
export function restInput(
  route: { types: Map<string, unknown> },
  { params, query, body, ifMatch }: Parts,
): Outcome<object> {
  const json = parseBody(body);
  if (!json.ok) return json;
  const condition = fromIfMatch(ifMatch, route.types);
  if (!condition.ok) return condition;

  const input = new Map<string, unknown>();
  const given = [
    ...Object.entries(params),
    ...fromQuery(query, route.types),
    ...Object.entries(json.value),
    ...Object.entries(condition.value),
  ];
  for (const [name, value] of given) {
    if (input.has(name)) return refuse("invalid", `${name} is given twice.`, [name]);
    input.set(name, value);
  }
  return ok(Object.fromEntries(input));
}

/** The JSON object in `body`. An empty body is an empty object. */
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

/** `If-Match: "3"` is `version: 3`. A condition that cannot be checked is refused, not passed over. */
function fromIfMatch(header: string | undefined, types: Map<string, unknown>): Outcome<object> {
  if (header === undefined || header === "*") return ok({});
  if (!types.has("version")) return refuse("invalid", "This route has no version for If-Match.");
  const version = /^("?)(\d+)\1$/.exec(header)?.[2];
  return version
    ? ok({ version: Number(version) })
    : refuse("invalid", 'If-Match must be a task\'s version, such as "3".', ["version"]);
}

/** A list is its name repeated, as in `?within=a&within=b`. */
function fromQuery(query: URLSearchParams, types: Map<string, unknown>): [string, unknown][] {
  return [...new Set(query.keys())].flatMap((name): [string, unknown][] => {
    // `?project=&cursor=` is what a template with nothing to fill in gives.
    const texts = query.getAll(name).filter((text) => text !== "");
    const type = types.get(name);
    if (type === "array" && texts.length > 0) return [[name, texts]];
    return texts.map((text) => [name, fromText(text, type)]);
  });
}

/** Text that does not read as its type stays text, for the schema to refuse in its own words. */
function fromText(text: string, type: unknown): unknown {
  if (type === "boolean" && (text === "true" || text === "false")) return text === "true";
  if ((type === "integer" || type === "number") && /^-?\d+(\.\d+)?$/.test(text))
    return Number(text);
  if (type === "object") {
    const json = attempt((): unknown => JSON.parse(text));
    if (json.ok) return json.value;
  }
  return text;
}
