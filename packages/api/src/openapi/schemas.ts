import * as shared from "@taskloom/shared";
import * as z from "zod";
import type { ApiSchema } from "./types.ts";

const REF = "#/components/schemas/";

/** Collects the named schemas that a document's operations lead to. */
export interface Components {
  /** What a caller gets, by reference if `shared` has a name for it. */
  output: (schema: z.ZodType) => ApiSchema;
  /** Stores a request's body under the name of the schema that it was cut from. */
  body: (source: z.ZodType, body: ApiSchema) => ApiSchema;
  used: () => Record<string, ApiSchema>;
}

/** `task.created` as `TaskCreated`. */
export function pascalCase(text: string): string {
  return text.replace(/(?:^|[._])(\w)/g, (_, letter: string) => letter.toUpperCase());
}

const names = new Map<z.ZodType, string>();
for (const [name, value] of Object.entries(shared))
  if (value instanceof z.ZodType && !names.has(value)) names.set(value, name);
for (const event of shared.WorkspaceEvent.options)
  names.set(event, `${pascalCase(event.shape.type.value)}Event`);

/** What a caller may send, with nothing left to look up. */
export function inputSchema(schema: z.ZodType): ApiSchema {
  return bare(z.toJSONSchema(schema, { io: "input", override: tidy }));
}

/** Starts an empty collection. Output schemas are converted together, so they refer to each other. */
export function createComponents(): Components {
  const registry = z.registry<{ id: string }>();
  // Ids, dates and other single values read better in place.
  for (const [schema, id] of names)
    if (["object", "union", "enum"].includes(schema.def.type)) registry.add(schema, { id });
  const options = { override: tidyOutput, unrepresentable: "any" } as const;
  const outputs = z.toJSONSchema(registry, { ...options, uri: (id) => REF + id }).schemas;
  const used = new Map<string, ApiSchema>();

  function use(name: string): ApiSchema {
    const schema = outputs[name];
    if (schema && !used.has(name)) {
      used.set(name, bare(schema));
      for (const [, other = ""] of JSON.stringify(schema).matchAll(/"\$ref":"[^"]*\/(\w+)"/g))
        use(other);
    }
    return { $ref: REF + name };
  }

  return {
    output(schema) {
      const name = registry.get(schema)?.id;
      return name === undefined ? bare(z.toJSONSchema(schema, options)) : use(name);
    },
    body(source, body) {
      const name = names.get(source);
      if (name === undefined) return body;
      const key = `${name}Body`;
      // Two routes may share a schema and take different parts of it from their paths.
      if (JSON.stringify(used.get(key) ?? body) !== JSON.stringify(body)) return body;
      used.set(key, body);
      return { $ref: REF + key };
    },
    used: () => Object.fromEntries([...used].sort(([a], [b]) => shared.compareText(a, b))),
  };
}

function bare(root: ApiSchema): ApiSchema {
  const schema = { ...root };
  delete schema.$schema;
  delete schema.$id;
  return schema;
}

/** Drops what only repeats a type or a format. */
function tidy({ jsonSchema }: { jsonSchema: ApiSchema }): void {
  if (jsonSchema.format !== undefined) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (JSON.stringify(jsonSchema.propertyNames) === '{"type":"string"}')
    delete jsonSchema.propertyNames;
}

/** Answers may gain properties, so a generated client must not refuse those it does not know. */
function tidyOutput({ jsonSchema }: { jsonSchema: ApiSchema }): void {
  tidy({ jsonSchema });
  if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
  delete jsonSchema.default;
}
