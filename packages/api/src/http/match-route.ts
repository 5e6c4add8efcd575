import { attempt, ok } from "@taskloom/kit";
import { refuse, type Outcome } from "../core/outcome.ts";

/** The address under which the REST routes live. */
export const REST_PREFIX = "/api/v1";

interface Match<Route> {
  route: Route;
  params: Record<string, string>;
}

/** Finds the route for a request, with the values of its `{placeholders}`. */
type Matcher<Route> = (method: string, path: string) => Outcome<Match<Route>>;

/** The parts of a route's path: a word, or the name of a placeholder. */
type Pattern = (string | { name: string })[];

/** The matcher of `routes`. A word wins over a placeholder. */
export function routeMatcher<Route extends { method: string; path: string }>(
  routes: readonly Route[],
): Matcher<Route> {
  const patterns = routes
    .map((route) => ({ route, pattern: patternOf(route.path) }))
    .sort((a, b) => countNames(a.pattern) - countNames(b.pattern));
  const byLength = Map.groupBy(patterns, ({ pattern }) => pattern.length);

  return (method, path) => {
    const decoded = attempt(() => path.replace(/\/$/, "").split("/").map(decodeURIComponent));
    if (!decoded.ok) return refuse("invalid", "The path is not valid percent-encoding.");
    const segments = decoded.value;
    const matches = byLength.get(segments.length)?.filter(({ pattern }) => fits(pattern, segments));
    const match = matches?.find(({ route }) => route.method === method);
    if (match) return ok({ route: match.route, params: paramsOf(match.pattern, segments) });

    const methods = [...new Set(matches?.map(({ route }) => route.method))];
    const hint =
      methods.length > 0
        ? `This path takes ${methods.join(", ")}.`
        : `The routes are listed at ${REST_PREFIX}/docs.`;
    return refuse("not_found", `There is no route ${method} ${path}. ${hint}`);
  };
}

function patternOf(path: string): Pattern {
  return path.split("/").map((part) => (part.startsWith("{") ? { name: part.slice(1, -1) } : part));
}

function countNames(pattern: Pattern): number {
  return pattern.filter((part) => typeof part !== "string").length;
}

function fits(pattern: Pattern, segments: readonly string[]): boolean {
  return pattern.every((part, at) => typeof part !== "string" || part === segments[at]);
}

function paramsOf(pattern: Pattern, segments: readonly string[]): Record<string, string> {
  const params: Record<string, string> = {};
  pattern.forEach((part, at) => {
    if (typeof part !== "string") params[part.name] = segments[at] ?? "";
  });
  return params;
}
