import type { ApiDocument, ApiSchema } from "@taskloom/api";
import { type Endpoint, partsOf, resolve } from "./read-document.ts";

/** The least that a schema takes, by its own examples where it has them. */
function sample(api: ApiDocument, schema: ApiSchema, name: string): unknown {
  const own = resolve(api, schema);
  const given = own.examples?.[0] ?? own.const ?? own.enum?.[0];
  if (given !== undefined) return given;
  const [option] = own.anyOf ?? own.oneOf ?? [];
  if (option) return sample(api, option, name);
  if (own.type === "array") return [];
  if (own.type === "boolean") return true;
  if (own.type === "integer" || own.type === "number") return own.minimum ?? 1;
  if (own.type !== "object") return own.format === "date" ? "2026-03-12" : name.toUpperCase();
  const needed = partsOf(api, own).filter(({ required }) => required);
  return Object.fromEntries(needed.map((part) => [part.name, sample(api, part.schema, part.name)]));
}

/** A command that calls `endpoint` under `base` with only what it requires. */
export function curlExample(api: ApiDocument, endpoint: Endpoint, base: string): string {
  const { method, parameters, requestBody, security } = endpoint;
  let path = endpoint.path ?? "";
  const query = new URLSearchParams();
  for (const { name, schema = {}, ...parameter } of parameters) {
    if (!parameter.required) continue;
    const value = String(sample(api, schema, name));
    if (parameter.in === "path") path = path.replace(`{${name}}`, encodeURIComponent(value));
    else query.append(name, value);
  }

  const address = `"${base}${path}${query.size > 0 ? `?${query.toString()}` : ""}"`;
  const lines = [method === "GET" ? `curl ${address}` : `curl -X ${method} ${address}`];
  if (!security) lines.push('-H "Authorization: Bearer $TASKLOOM_TOKEN"');
  const json = requestBody?.content["application/json"];
  if (json) {
    const body = JSON.stringify(sample(api, json.schema, ""));
    lines.push('-H "Content-Type: application/json"', `-d '${body.replaceAll("'", "'\\''")}'`);
  } else if (requestBody) {
    lines.push("--data-binary @FILE");
  }
  return lines.join(" \\\n  ");
}
