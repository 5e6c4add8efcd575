import { can, LIMITS, Role, type Permission } from "@taskloom/shared";
import type * as z from "zod";
import type { Payload, RawRoute, RouteDocs } from "../http/raw-route.ts";
import { typeOf } from "../http/rest-input.ts";
import type { Route } from "../http/rest-routes.ts";
import { failuresOf } from "./failures.ts";
import { explain } from "./glossary.ts";
import { inputSchema, type Components } from "./schemas.ts";
import type { ApiContent, ApiOperation, ApiParameter, ApiSchema } from "./types.ts";

const JSON_TYPE = "application/json";

const IDEMPOTENCY_KEY: ApiParameter = {
  name: "Idempotency-Key",
  in: "header",
  required: false,
  description: `For ${LIMITS.idempotencyDays} days, the same request with this key gets the first answer and changes nothing.`,
  schema: { type: "string", minLength: 1, maxLength: LIMITS.idempotencyKey },
};

interface Property {
  name: string;
  required: boolean;
  schema: ApiSchema;
}

/** A procedure as an operation. What its path does not name is in the query string or the body. */
export function describeProcedure(route: Route, components: Components): ApiOperation {
  const { procedure, path, method, status = 200 } = route;
  const hasBody = method !== "GET" && method !== "DELETE";
  const properties = propertiesOf(procedure, route.input);
  const inBody = properties.filter(({ name }) => hasBody && !path.includes(`{${name}}`));
  const required = inBody.filter((each) => each.required).map(({ name }) => name);
  const body: ApiSchema = {
    type: "object",
    properties: Object.fromEntries(inBody.map(({ name, schema }) => [name, schema])),
    ...(required.length > 0 ? { required } : {}),
    additionalProperties: false,
  };
  const writes = route.type === "mutation";

  return {
    ...heading(procedure, route),
    parameters: [
      ...properties.filter((each) => !inBody.includes(each)).map((each) => parameter(path, each)),
      ...(writes ? [IDEMPOTENCY_KEY] : []),
    ],
    requestBody:
      inBody.length === 0
        ? undefined
        : {
            required: required.length > 0,
            content: { [JSON_TYPE]: { schema: components.body(route.input, body) } },
          },
    responses: {
      ...success(status, { [JSON_TYPE]: { schema: components.output(route.output) } }),
      ...failuresOf({ writes, isPublic: false, readsLog: route.types.has("epoch") }),
    },
    ...callers(route.permission),
  };
}

/** A raw route as an operation. */
export function describeRawRoute(
  { access, input, method, path }: RawRoute,
  docs: RouteDocs,
  components: Components,
): ApiOperation {
  const { name, takes, gives, headers = {} } = docs;
  const isPublic = access === "public";
  const content = ({ type, schema }: Payload, convert: Components["output"]): ApiContent => ({
    [type]: { schema: schema ? convert(schema) : {} },
  });
  const status = gives.status ?? 200;

  return {
    ...heading(name, docs),
    parameters: [
      ...(input ? propertiesOf(name, input) : []).map((each) => parameter(path, each)),
      ...Object.entries(headers).map(([header, description]) =>
        headerParameter(header, description),
      ),
      ...(status === 201 ? [IDEMPOTENCY_KEY] : []),
    ],
    requestBody: takes && { required: true, content: content(takes, inputSchema) },
    responses: {
      ...success(status, content(gives, components.output)),
      ...Object.fromEntries(
        Object.entries(docs.alsoGives ?? {}).map(([other, description]) => [
          other,
          { description },
        ]),
      ),
      ...failuresOf({ writes: method !== "GET", isPublic, readsLog: false }),
    },
    ...(isPublic ? { security: [] } : callers(access.permission)),
  };
}

/** A request header that holds text. */
export function headerParameter(name: string, description: string, required = false): ApiParameter {
  return { name, in: "header", required, description, schema: { type: "string" } };
}

function heading(
  name: string,
  { summary, description }: { summary?: string; description?: string },
): Pick<ApiOperation, "operationId" | "tags" | "summary" | "description"> {
  const [group = "", ...action] = name.replace(/[A-Z]/g, " $&").toLowerCase().split(".");
  const tag = group.replace(/^./, (letter) => letter.toUpperCase());
  return {
    operationId: name,
    tags: [tag],
    summary: summary ?? `${tag}: ${action.join(" ")}`,
    description,
  };
}

function propertiesOf(operation: string, input: z.ZodType): Property[] {
  const { properties = {}, required = [] } = inputSchema(input);
  return Object.entries(properties).flatMap(([name, schema]) =>
    // `direction: "forward"` is only there for the infinite queries of tRPC.
    typeof schema !== "object" || (name === "direction" && schema.const === "forward")
      ? []
      : [{ name, required: required.includes(name), schema: explain(operation, name, schema) }],
  );
}

function parameter(path: string, { name, required, schema: explained }: Property): ApiParameter {
  const { description, ...schema } = explained;
  const inPath = path.includes(`{${name}}`);
  return {
    name,
    in: inPath ? "path" : "query",
    required: inPath || required,
    description,
    ...(typeOf(schema) === "object" ? { content: { [JSON_TYPE]: { schema } } } : { schema }),
  };
}

function success(status: number, content: ApiContent): ApiOperation["responses"] {
  return { [status]: { description: status === 201 ? "Created." : "Done.", content } };
}

function callers(permission: Permission | undefined): Pick<ApiOperation, "x-roles"> {
  return permission ? { "x-roles": Role.options.filter((role) => can(role, permission)) } : {};
}
