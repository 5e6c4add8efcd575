import { downloadRoute } from "../attachments/download-route.ts";
import { uploadRoute } from "../attachments/upload-route.ts";
import { calendarFeedRoute } from "../calendar/feed-route.ts";
import { eventStreamRoute } from "../events/stream-route.ts";
import { exportRoute } from "../exports/export-route.ts";
import { importUploadRoute } from "../imports/upload-route.ts";
import { mcpRoutes } from "../mcp/route.ts";
import { openApiRoute, referenceRoute } from "../openapi/routes.ts";
import { ssoCallbackRoute } from "../sso/callback-route.ts";
import { routeMatcher } from "./match-route.ts";
import type { RawRoute } from "./raw-route.ts";

/** Every endpoint that is not a procedure. Each says who may call it. */
export const rawRoutes: readonly RawRoute[] = [
  // In the order of their features' names.
  downloadRoute,
  uploadRoute,
  calendarFeedRoute,
  eventStreamRoute,
  exportRoute,
  importUploadRoute,
  ...mcpRoutes,
  openApiRoute(() => rawRoutes),
  referenceRoute,
  ssoCallbackRoute,
];

const matchRoute = routeMatcher(rawRoutes);
const methods = [...new Set(rawRoutes.map(({ method }) => method))];

/** Whether the API answers at `path`, and not the pages. */
export function isApiPath(path: string): boolean {
  return path.startsWith("/api/") || methods.some((method) => matchRoute(method, path).ok);
}
