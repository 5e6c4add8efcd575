import type { core } from "zod";
import type { Paths, PathValue } from "../types/paths.ts";

/** What a rule may know beside its own value. */
export interface RuleContext<Values> {
  /** Reads another field as it was entered, or `undefined` while the schema rejects it. */
  readonly field: <Path extends Paths<Values>>(path: Path) => PathValue<Values, Path> | undefined;
}

/**
 * Checks by field, each giving a message or `undefined`. Unlike a refinement of the whole schema, a
 * rule runs as soon as its own field is valid, however much of the form is still empty.
 */
export type Rules<Values> = {
  readonly [Path in Paths<Values>]?: (
    value: PathValue<Values, Path>,
    context: RuleContext<Values>,
  ) => string | undefined;
};

/** Rules that ask something slow. The signal aborts once the answer is no longer wanted. */
export type AsyncRules<Values> = {
  readonly [Path in Paths<Values>]?: (
    value: PathValue<Values, Path>,
    context: RuleContext<Values> & { readonly signal: AbortSignal },
  ) => Promise<string | undefined>;
};

/** Whether the dotted path `inner` is `outer` or lies inside it. The root is the empty path. */
export function isWithin(inner: string, outer: string): boolean {
  return outer === "" || inner === outer || inner.startsWith(`${outer}.`);
}

/** Whether the schema looked at the value at `path` and found nothing wrong. */
export function isAccepted(path: string, issues: readonly core.$ZodIssue[]): boolean {
  return !issues.some((issue) => {
    const at = issue.path.map(String);
    if (isWithin(at.join("."), path)) return true;
    // A bad discriminator is reported at its own key, but leaves all its siblings unchecked.
    if (issue.code === "invalid_union" && issue.discriminator !== undefined) at.pop();
    const stopsParsing = issue.code === "invalid_type" || issue.code === "invalid_union";
    return stopsParsing && isWithin(path, at.join("."));
  });
}

/** Follows a dotted path through own properties. Its steps come back with indexes as numbers. */
export function locate(
  input: unknown,
  path: string,
): { value: unknown; steps: (string | number)[] } {
  const steps: (string | number)[] = [];
  let value = input;
  for (const key of path.split(".")) {
    steps.push(Array.isArray(value) ? Number(key) : key);
    value =
      typeof value === "object" && value !== null && Object.hasOwn(value, key)
        ? Reflect.get(value, key)
        : undefined;
  }
  return { value, steps };
}
