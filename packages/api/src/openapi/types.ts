import type { Role } from "@taskloom/shared";
import type * as z from "zod";

/** A JSON Schema of draft 2020-12, which is what OpenAPI 3.1 takes. */
export type ApiSchema = z.core.JSONSchema.JSONSchema;

/** Bodies by media type. */
export type ApiContent = Record<string, { schema: ApiSchema }>;

/** A value that a request carries outside its body. */
export interface ApiParameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string | undefined;
  /** An object is sent as JSON text, and has `content` in place of this. */
  schema?: ApiSchema;
  content?: ApiContent;
}

/** One answer that an operation may give. */
export interface ApiResponse {
  description: string;
  headers?: Record<string, { description: string; required: boolean; schema: ApiSchema }>;
  content?: ApiContent;
}

/** One method at one path. */
export interface ApiOperation {
  operationId: string;
  tags: [string];
  summary: string;
  description?: string | undefined;
  parameters: ApiParameter[];
  requestBody?: { required: boolean; content: ApiContent } | undefined;
  responses: Record<string, ApiResponse | { $ref: string }>;
  /** Empty where no token is needed. */
  security?: [];
  /** The roles that may call it. */
  "x-roles"?: Role[];
}

/** As much of OpenAPI 3.1 as Taskloom writes. The reference page reads the same type. */
export interface ApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string; license: object };
  servers: { url: string }[];
  security: Record<string, []>[];
  tags: { name: string }[];
  paths: Record<string, Record<string, ApiOperation>>;
  webhooks: Record<string, Record<string, ApiOperation>>;
  components: {
    schemas: Record<string, ApiSchema>;
    responses: Record<string, ApiResponse>;
    securitySchemes: Record<string, object>;
  };
}
