import { assertDefined, groupBy } from "@taskloom/kit";
import { currencyOf, fieldsOf, type Field, type Project } from "@taskloom/shared";
import * as z from "zod";
import type { Tool } from "./tool.ts";

type Schema = z.core.JSONSchema.JSONSchema;

/** A tool's input in JSON Schema. Clients and models refuse anything but an object at the top. */
export type InputSchema = Schema & { type: "object"; properties: Record<string, Schema> };

/** Past these, a schema would crowd the conversation out, and describe_workspace has the rest. */
const LONGEST_ENUM = 100;
const LONGEST_FIELDS = 12_000;

/** Local model servers turn a schema into a grammar, and a bound like 200,000 breaks that. */
const LARGEST_COUNT = 1_000;

/** `schema` as plain JSON Schema, less what only wastes a model's attention. The server checks it all. */
function toJson(schema: z.ZodType): Schema {
  const json: Schema = z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override({ jsonSchema: node }) {
      delete node.pattern;
      if ((node.maxLength ?? 0) >= LARGEST_COUNT) delete node.maxLength;
      if ((node.maxItems ?? 0) >= LARGEST_COUNT) delete node.maxItems;
      if (node.minimum === Number.MIN_SAFE_INTEGER) delete node.minimum;
      if (node.maximum === Number.MAX_SAFE_INTEGER) delete node.maximum;
    },
  });
  delete json.$schema;
  return { ...json };
}

function withoutNull({ anyOf, ...schema }: Schema): Schema {
  if (Array.isArray(schema.type)) {
    const [only, ...others] = schema.type.filter((type) => type !== "null");
    return only && others.length === 0 ? { ...schema, type: only } : schema;
  }
  const [only, ...others] = anyOf?.filter(({ type }) => type !== "null") ?? [];
  if (!only) return schema;
  return others.length === 0 ? { ...only, ...schema } : { ...schema, anyOf: [only, ...others] };
}

/** The rules of a field that JSON Schema cannot hold, in words. */
function explain(field: Field): string {
  const renamed = field.options.filter(({ value, label }) => label.toLowerCase() !== value);
  return [
    `${field.name}.`,
    field.help,
    field.required && field.default === null && "Required.",
    field.requiredIn.length > 0 && `Required in status ${field.requiredIn.join(", ")}.`,
    field.type === "money" && `In minor units of ${currencyOf(field)}, such as cents.`,
    field.type === "person" && "A person's email address.",
    field.type === "date" && field.min !== null && `From ${field.min}.`,
    field.type === "date" && field.max !== null && `Until ${field.max}.`,
    field.pattern !== null && `Must match ${field.pattern}`,
    renamed.map(({ value, label }) => `${value} is ${JSON.stringify(label)}`).join(", "),
  ]
    .filter(Boolean)
    .join(" ");
}

/** The schema of each field of `project` by key, from the compiler that checks the values. */
export function describeFields(project: Project): Record<string, Schema> {
  const { values } = fieldsOf(project);
  return Object.fromEntries(
    project.fields.map((field) => {
      const value = values.get(field.key);
      assertDefined(value, "Every field is compiled");
      return [field.key, { ...toJson(value), description: explain(field) }];
    }),
  );
}

/** The fields of all projects as one object. Where a key differs by project, it has alternatives. */
function fieldsSchema(projects: Project[], clearable: boolean): Schema {
  const uses = projects.flatMap((project) =>
    Object.entries(describeFields(project)).map(([key, schema]) => ({ key, schema, project })),
  );
  const properties = Object.entries(groupBy(uses, ({ key }) => key)).map(([key, ofKey = []]) => {
    const variants = Object.values(groupBy(ofKey, ({ schema }) => JSON.stringify(schema))).map(
      (alike = []): Schema => {
        const schema = alike[0]?.schema;
        const where = alike.map(({ project }) => project.key).join(", ");
        return { ...schema, description: `In ${where}: ${schema?.description ?? ""}` };
      },
    );
    if (clearable) variants.push({ type: "null" });
    const [only] = variants;
    return [key, only && variants.length === 1 ? only : { anyOf: variants }] as const;
  });

  if (JSON.stringify(properties).length > LONGEST_FIELDS) {
    const description = "Custom fields by key. Call describe_workspace with the project for them.";
    return { type: "object", description, additionalProperties: true };
  }
  return {
    type: "object",
    description: "Custom fields by key. Give only those of the task's own project.",
    properties: Object.fromEntries(properties),
    additionalProperties: false,
  };
}

function oneOf(values: string[], description: string): Schema {
  const distinct = [...new Set(values)];
  return distinct.length > 0 && distinct.length <= LONGEST_ENUM
    ? { type: "string", enum: distinct, description }
    : { type: "string", description: "A key from describe_workspace." };
}

function statusSchema(projects: Project[]): Schema {
  const keysOf = ({ statuses }: Project): string[] => statuses.map(({ key }) => key);
  const sets = Object.entries(groupBy(projects, (project) => keysOf(project).join(", "))).map(
    ([keys, alike = []]) => `In ${alike.map(({ key }) => key).join(", ")}: ${keys}.`,
  );
  return oneOf(projects.flatMap(keysOf), sets.length > 1 ? sets.join(" ") : "A status key.");
}

/** The input of `tool`, with the workspace's own projects, statuses and fields in it. */
export function inputSchemaOf(tool: Tool, projects: Project[]): InputSchema {
  const { properties = {}, ...whole } = toJson(tool.input);
  const clearable = tool.overwrites ?? false;

  function describe(name: string, schema: Schema): Schema {
    if (name === "fields") return fieldsSchema(projects, clearable);
    if (name === "status") return statusSchema(projects);
    if (name === "task") return { ...schema, description: "A task's key, such as ENG-12." };
    if (name === "project") {
      const names = projects.map(({ key, name }) => `${key} is ${JSON.stringify(name)}`);
      return oneOf(
        projects.map(({ key }) => key),
        `A project's key: ${names.join(", ")}.`,
      );
    }
    const description = tool.hints?.[name];
    return { ...(clearable ? schema : withoutNull(schema)), ...(description && { description }) };
  }

  const described = Object.entries(properties).map(
    ([name, schema]) => [name, describe(name, typeof schema === "object" ? schema : {})] as const,
  );
  return { ...whole, type: "object", properties: Object.fromEntries(described) };
}
