import * as z from "zod";

const sources = new WeakMap<z.ZodType, z.ZodType>();

/** `schema` as generated code, which checks the same and is several times quicker. */
export function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  const copy = z.compile(schema, { strict: true });
  sources.set(copy, schema);
  return copy;
}

/** The shared schema that `schema` is, or was compiled from. OpenAPI and the SDK know it by its name. */
export function sourceOf(schema: z.ZodType): z.ZodType {
  return sources.get(schema) ?? schema;
}
