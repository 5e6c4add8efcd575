import { compareText, Failure, WorkspaceEvent } from "@taskloom/shared";
import { REST_PREFIX } from "../http/match-route.ts";
import type { RawRoute } from "../http/raw-route.ts";
import { restRoutes } from "../http/rest-routes.ts";
import { failureResponses } from "./failures.ts";
import { describeProcedure, describeRawRoute, headerParameter } from "./operations.ts";
import { createComponents } from "./schemas.ts";
import type { ApiDocument, ApiOperation, ApiSchema } from "./types.ts";

const INTRODUCTION = [
  "**Tokens.** Send one as `Authorization: Bearer TOKEN`. Make it under Settings, API tokens. It belongs to one workspace, and acts with your role there.",
  "**Changes.** `PATCH` changes only what it names, and `null` clears a value. Any write takes an `Idempotency-Key`, which makes it safe to send again.",
  "**Pages.** A long list gives a `nextCursor`. Pass it back as `cursor` until it is null.",
  "**Growth.** Answers may gain properties, and the log may gain types of event. Ignore those that you do not know.",
].join("\n\n");

/** The OpenAPI 3.1 document of the REST procedures, and of those of `rawRoutes` that have `docs`. */
export function buildDocument(rawRoutes: readonly RawRoute[]): ApiDocument {
  const components = createComponents();
  const paths: ApiDocument["paths"] = {};
  const tags = new Set<string>();

  function add(method: string, path: string, operation: ApiOperation): void {
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation };
    tags.add(operation.tags[0]);
  }
  for (const route of restRoutes())
    add(route.method, route.path, describeProcedure(route, components));
  for (const route of rawRoutes) {
    if (!route.docs || !route.path.startsWith(`${REST_PREFIX}/`)) continue;
    const operation = describeRawRoute(route, route.docs, components);
    add(route.method, route.path.slice(REST_PREFIX.length), operation);
  }
  const webhooks = { event: { post: delivery(components.output(WorkspaceEvent)) } };
  const responses = failureResponses(components.output(Failure));

  return {
    openapi: "3.1.0",
    info: {
      title: "Taskloom",
      version: "1",
      description: INTRODUCTION,
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: REST_PREFIX }],
    security: [{ token: [] }],
    tags: [...tags].sort(compareText).map((name) => ({ name })),
    paths,
    webhooks,
    components: {
      schemas: components.used(),
      responses,
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
    },
  };
}

function delivery(event: ApiSchema): ApiOperation {
  return {
    operationId: "webhooks.delivery",
    tags: ["Webhooks"],
    summary: "What a webhook is sent",
    description:
      "One event, with `timestamp` and `workspaceId` added, signed as the Standard Webhooks specification says.",
    parameters: [
      headerParameter("webhook-id", "The same for every attempt to deliver this event.", true),
      headerParameter(
        "webhook-timestamp",
        "The time of this attempt, in seconds since 1970.",
        true,
      ),
      headerParameter("webhook-signature", "`v1,` and an HMAC-SHA256 in base64.", true),
    ],
    requestBody: { required: true, content: { "application/json": { schema: event } } },
    responses: {
      "2XX": { description: "Received. Any other answer is tried again." },
      410: { description: "Disables the webhook." },
    },
    security: [],
  };
}
