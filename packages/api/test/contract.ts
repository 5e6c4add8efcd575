import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect } from "vitest";

/** Fetches the OpenAPI document. `check` holds an answer against what it says of an operation. */
export async function loadContract(url: string) {
  const document = await (await fetch(`${url}/api/v1/openapi.json`)).json();
  const ajv = addFormats(new Ajv2020({ strict: false, inlineRefs: false }));
  // The document allows unknown properties, for the sake of later versions. This version has none.
  const closed = JSON.parse(JSON.stringify(document.components), (_, value) =>
    value?.type === "object" && value.properties
      ? { additionalProperties: false, ...value }
      : value,
  );
  ajv.addSchema({ components: closed }, "api");
  const resolve = (node) =>
    node?.$ref
      ? node.$ref
          .split("/")
          .slice(1)
          .reduce((at, key) => at[key], document)
      : node;

  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, each]) => ({
      ...each,
      path,
      method: method.toUpperCase(),
    })),
  );

  function check(operation, { status, headers, body }) {
    const where = `${operation.method} ${operation.path} ${status} ${JSON.stringify(body)}`;
    const response = resolve(operation.responses[status]);
    expect(response, `${where}: the status is not documented`).toBeDefined();
    for (const name of Object.keys(response.headers ?? {})) expect(headers.has(name)).toBe(true);
    const validate = ajv.getSchema(`api${response.content["application/json"].schema.$ref}`);
    validate(body);
    expect(validate.errors, where).toBeNull();
  }
  /** The examples anywhere in the document that their own schemas refuse. */
  function badExamples() {
    const schemas = new Set<string>();
    JSON.stringify(document, (_, value) => {
      if (Array.isArray(value?.examples)) schemas.add(JSON.stringify(value));
      return value;
    });
    return [...schemas]
      .map((text) => JSON.parse(text))
      .filter((schema) => !ajv.validate(schema, schema.examples[0]));
  }
  return { document, operations, resolve, check, badExamples };
}
