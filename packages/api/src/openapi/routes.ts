import { REFERENCE_PATH } from "@taskloom/shared";
import { publicRoute, type RawRoute } from "../http/raw-route.ts";
import { sendJson } from "../http/respond.ts";
import type { ApiDocument } from "./types.ts";

/** Serves the document, which is made when it is first asked for. It is the same for everyone. */
export function openApiRoute(rawRoutes: () => readonly RawRoute[]): RawRoute {
  let document: ApiDocument | undefined;
  return publicRoute({ method: "GET", path: "/api/v1/openapi.json" }, async ({ response }) => {
    document ??= (await import("./document.ts")).buildDocument(rawRoutes());
    sendJson(response, 200, document);
  });
}

/** Leads from where people look for the reference to the page that shows it. */
export const referenceRoute = publicRoute(
  { method: "GET", path: "/api/v1/docs" },
  ({ response }) => {
    response.writeHead(302, { location: REFERENCE_PATH }).end();
  },
);
