/**
 * Where the runtime lacks these symbols (Safari), compilers that lower `using` look for the
 * registered symbol of the same name. Using that one keeps `using` working with no polyfill.
 */
function wellKnown<Name extends "dispose" | "asyncDispose">(name: Name): SymbolConstructor[Name];
function wellKnown(name: "dispose" | "asyncDispose"): symbol {
  const native: Partial<Record<typeof name, symbol>> = Symbol;
  return native[name] ?? Symbol.for(`Symbol.${name}`);
}

/** `Symbol.dispose`, on every runtime. */
export const disposeKey: typeof Symbol.dispose = /* @__PURE__ */ wellKnown("dispose");

/** `Symbol.asyncDispose`, on every runtime. */
export const asyncDisposeKey: typeof Symbol.asyncDispose =
  /* @__PURE__ */ wellKnown("asyncDispose");
