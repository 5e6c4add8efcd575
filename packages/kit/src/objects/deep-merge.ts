import type { DeepMerge } from "../types/deep-merge.ts";

/**
 * Lays `patch` over `base` and changes neither. Plain objects merge key by key. Anything else
 * (arrays, dates, `null`) replaces what was there, and `undefined` leaves it alone. Branches that
 * only one side has are shared with that side, not copied.
 */
export function deepMerge<Base extends object, Patch extends object>(
  base: Base,
  patch: Patch,
): DeepMerge<Base, Patch>;
export function deepMerge(base: object, patch: object): unknown {
  return merge(base, patch);
}

function merge(base: unknown, patch: unknown): unknown {
  if (patch === undefined) return base;
  if (!isPlainObject(base) || !isPlainObject(patch)) return patch;
  // In a Map, `__proto__` and `constructor` are keys like any other.
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(patch)) merged.set(key, merge(merged.get(key), value));
  return { ...base, ...patch, ...Object.fromEntries(merged) };
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with `Object.prototype`, so that objects from another realm count too.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
