/** Whether the dotted path `inner` is `outer` or lies inside it. */
export function isWithin(inner: string, outer: string): boolean {
  return `${inner}.`.startsWith(`${outer}.`);
}

function child(parent: unknown, step: string): unknown {
  const holds = typeof parent === "object" && parent !== null && Object.hasOwn(parent, step);
  return holds ? Reflect.get(parent, step) : undefined;
}

/** The value at a dotted path, or undefined if a step on the way is absent. */
export function valueAt(values: unknown, path: string): unknown {
  return path.split(".").reduce(child, values);
}

function replace(parent: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  const inner = { [step]: replace(child(parent, step), rest, value) };
  if (Array.isArray(parent)) return Object.assign(Array.from<unknown>(parent), inner);
  return { ...(typeof parent === "object" && parent), ...inner };
}

/** A copy of `values` with `value` at a dotted path. What lies off the path keeps its identity. */
export function withValueAt<Values>(values: Values, path: string, value: unknown): Values;
export function withValueAt(values: unknown, path: string, value: unknown): unknown {
  return replace(values, path.split("."), value);
}
