const folders = {
  kit: "packages/kit",
  shared: "packages/shared",
  db: "packages/db",
  importers: "packages/importers",
  api: "packages/api",
  client: "packages/client",
  server: "apps/server",
  cli: "apps/cli",
  web: "apps/web",
};

/** What each workspace may import. Imports run one way: kit, shared, db, api, server, cli. */
const layers = {
  kit: { code: [] },
  shared: { code: ["kit"] },
  db: { code: ["kit", "shared"] },
  importers: { code: ["kit", "shared"] },
  api: { code: ["kit", "shared", "db", "importers"] },
  client: { code: ["kit", "shared"] },
  server: { code: ["kit", "shared", "db", "api"] },
  cli: { code: ["kit", "shared", "client", "server"] },
  web: { code: ["kit", "shared"], types: ["api"] },
};

const within = (names) => `^(${names.map((name) => folders[name]).join("|")})/`;
const workspace = "^(apps|packages)/";
const tests = ["\\.test(-d)?\\.tsx?$", "^[^/]+/[^/]+/(test|scripts)/"];
/** The SDK is generated from the router, and it, the CLI and the outbox are tested against the real API. */
const usesTheRealApi = [
  "^(packages/client|apps/cli)/(scripts/|test/|.*\\.test(-d)?\\.ts$)",
  "^apps/web/test/simulation/",
];

const layerRules = Object.entries(layers).flatMap(([name, { code, types = [] }]) => [
  {
    name: `${name}-keeps-to-its-layer`,
    from: { path: within([name]), pathNot: usesTheRealApi },
    to: { path: workspace, pathNot: within([name, ...code, ...types]) },
  },
  ...types.map((other) => ({
    name: `${name}-sees-${other}-as-types`,
    from: { path: within([name]), pathNot: usesTheRealApi },
    to: { path: within([other]), dependencyTypesNot: ["type-only"] },
  })),
]);

const rules = [
  ...layerRules,
  {
    name: "every-workspace-has-a-layer",
    from: { path: workspace, pathNot: within(Object.keys(layers)) },
    to: { path: workspace },
  },
  { name: "no-cycles", from: {}, to: { circular: true } },
  { name: "no-unresolved-imports", from: {}, to: { couldNotResolve: true } },
  {
    name: "workspaces-are-imported-by-name",
    from: { path: "^([^/]+/[^/]+)/" },
    to: { path: workspace, pathNot: "^$1/", dependencyTypes: ["local"] },
  },
  {
    name: "source-does-not-import-tests",
    from: { pathNot: tests },
    to: { path: tests, pathNot: "node_modules" },
  },
  {
    name: "kit-shared-and-client-run-anywhere",
    from: { path: within(["kit", "shared", "importers", "client"]), pathNot: tests },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "cli-loads-the-server-on-demand",
    from: { path: within(["cli"]) },
    to: { path: "^apps/server/src/index", dynamic: false, dependencyTypesNot: ["type-only"] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules|/generated/" },
    exclude: { path: "^(apps|packages)/[^/]+/(dist|\\.types|\\.next|src/generated)/|next-env" },
    tsPreCompilationDeps: true,
    // For the `@/` alias, which only the web app has.
    tsConfig: { fileName: "apps/web/tsconfig.json" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "types", "default"],
      mainFields: ["module", "main", "types"],
    },
  },
};
