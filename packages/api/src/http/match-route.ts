import { attempt, ok } from "@taskloom/kit";
import { refuse, type Outcome } from "../core/outcome.ts";

/** The address under which the REST routes live. */
export const REST_PREFIX = "/api/v1";

interface Match<Route> {
  route: Route;
  params: Record<string, string>;
}

/** The route for a request, with the values of its `{placeholders}`. A word wins over a placeholder. */
export function matchRoute<Route extends { method: string; path: string }>(
  routes: readonly Route[],
  method: string,
  path: string,
): Outcome<Match<Route>> {
  const segments = attempt(() => path.replace(/\/$/, "").split("/").map(decodeURIComponent));
  if (!segments.ok) return refuse("invalid", "The path is not valid percent-encoding.");

  const matches: Match<Route>[] = [];
  for (const route of routes) {
    const params = matchPath(route.path, segments.value);
    if (params) matches.push({ route, params });
  }
  matches.sort((a, b) => Object.keys(a.params).length - Object.keys(b.params).length);
  const match = matches.find(({ route }) => route.method === method);
  if (match) return ok(match);

  const methods = [...new Set(matches.map(({ route }) => route.method))];
  const hint =
    methods.length > 0
      ? `This path takes ${methods.join(", ")}.`
      : `The routes are listed at ${REST_PREFIX}/docs.`;
  return refuse("not_found", `There is no route ${method} ${path}. ${hint}`);
}

// Every request is held against every route, and the routes are few and fixed.
const patterns = new Map<string, string[]>();

function matchPath(path: string, segments: string[]): Record<string, string> | undefined {
  const pattern = patterns.get(path) ?? path.split("/");
  patterns.set(path, pattern);
  if (pattern.length !== segments.length) return undefined;
  const params: Record<string, string> = {};
  for (const [index, part] of pattern.entries()) {
    const segment = segments[index] ?? "";
    if (part.startsWith("{")) params[part.slice(1, -1)] = segment;
    else if (part !== segment) return undefined;
  }
  return params;
}
