import type { ApiDocument, ApiOperation, ApiResponse, ApiSchema } from "@taskloom/api";

/** An operation with its address. A webhook's delivery has no path. */
export type Endpoint = ApiOperation & { method: string; path: string | undefined };

/** A line of a schema's outline: a property, a parameter, or one of several kinds of object. */
export interface Part {
  name: string;
  required: boolean;
  schema: ApiSchema;
  /** Where a parameter goes. */
  place?: string;
}

/** The endpoints whose words include all of `search`, under their tags. */
export function groupsOf(api: ApiDocument, search: string): [tag: string, endpoints: Endpoint[]][] {
  const listed = (paths: ApiDocument["paths"], hasPath: boolean): Endpoint[] =>
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => ({
        ...operation,
        method: method.toUpperCase(),
        path: hasPath ? path : undefined,
      })),
    );
  const words = search.toLowerCase().split(/\s+/);
  const found = [...listed(api.paths, true), ...listed(api.webhooks, false)].filter((each) => {
    const text = [each.method, each.path, each.summary, each.operationId].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const tags = [...new Set(found.map(({ tags: [tag] }) => tag))].sort();
  return tags.map((tag) => [tag, found.filter(({ tags: [own] }) => own === tag)]);
}

const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf("/") + 1);

/** An operation's answers by status, with references followed. */
export function responsesOf(
  api: ApiDocument,
  { responses }: ApiOperation,
): [string, ApiResponse][] {
  return Object.entries(responses).flatMap(([status, each]): [string, ApiResponse][] => {
    const response = "$ref" in each ? api.components.responses[nameIn(each.$ref)] : each;
    return response ? [[status, response]] : [];
  });
}

/** `schema` itself, or the one that it refers to. */
export function resolve(api: ApiDocument, schema: ApiSchema): ApiSchema {
  return schema.$ref === undefined ? schema : (api.components.schemas[nameIn(schema.$ref)] ?? {});
}

/** A keyword may hold `true` or a list in place of a schema, and neither has parts to show. */
function asSchema(value: ApiSchema["items"]): ApiSchema | undefined {
  return typeof value === "object" && !Array.isArray(value) ? value : undefined;
}

/** A schema's type in a few words, as TypeScript would write it. */
export function typeText(api: ApiDocument, schema: ApiSchema): string {
  const own = resolve(api, schema);
  const values = own.const === undefined ? own.enum : [own.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  if (schema.$ref !== undefined && partsOf(api, own).length > 0) return nameIn(schema.$ref);
  const options = own.anyOf ?? own.oneOf;
  if (options) return [...new Set(options.map((each) => typeText(api, each)))].join(" | ");

  const items = asSchema(own.items);
  if (items) return typeText(api, items).replace(/^.* \| .*$/, "($&)") + "[]";
  const entry = own.properties ? undefined : asSchema(own.additionalProperties);
  if (entry) return `Record<string, ${typeText(api, entry)}>`;
  return own.format ?? [own.type ?? "any"].flat().join(" | ");
}

/** What is inside a schema: the properties of its object, or its kinds of object. */
export function partsOf(api: ApiDocument, schema: ApiSchema): Part[] {
  const own = resolve(api, schema);
  if (own.properties) {
    return Object.entries(own.properties).map(([name, each]) => ({
      name,
      required: own.required?.includes(name) ?? false,
      schema: asSchema(each) ?? {},
    }));
  }
  const inner = own.anyOf ?? own.oneOf ?? [asSchema(own.items) ?? []].flat();
  const kinds = inner.filter((each) => partsOf(api, each).length > 0);
  if (kinds.length <= 1) return kinds.flatMap((each) => partsOf(api, each));
  return kinds.map((each, index) => {
    const tag = partsOf(api, each).find((part) => typeof part.schema.const === "string");
    return { name: String(tag?.schema.const ?? index + 1), required: false, schema: each };
  });
}
