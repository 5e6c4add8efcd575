import { runInThisContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";

/** Bundles `source` for a browser, where an import of a Node module is an error. */
async function bundle(source: string) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: import.meta.dirname },
    absWorkingDir: import.meta.dirname,
    bundle: true,
    metafile: true,
    write: false,
    platform: "browser",
    target: "es2022",
    globalName: "bundled",
  });
  const kept = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([file, { bytesInOutput }]) => file !== "<stdin>" && bytesInOutput > 0)
    .map(([file]) => file);
  return {
    code: outputFiles[0]?.text ?? "",
    read: Object.keys(metafile.inputs),
    kept: kept.sort(),
  };
}

test.each([
  ["ok", ["result.ts"]],
  ["debounce", ["async/pace.ts", "limits.ts"]],
  ["createContainer", ["container.ts", "disposal.ts"]],
])("importing %s bundles only what it needs", async (name, files) => {
  expect((await bundle(`export { ${name} } from "@taskloom/kit";`)).kept).toEqual(files);
});

test("an unused function is dropped from a file that is used", async () => {
  const { code } = await bundle('export { debounce } from "@taskloom/kit";');
  expect(code).toContain("debounce");
  expect(code).not.toContain("throttle");
});

test.each(["@taskloom/kit", "@taskloom/kit/validator", "@taskloom/kit/types"])(
  "%s loads no other package, not even Zod",
  async (entry) => {
    const { read } = await bundle(`export * from "${entry}";`);
    expect(read.length).toBeGreaterThan(1);
    expect(read.filter((file) => file.includes("node_modules"))).toEqual([]);
  },
);

test("compiled `using` works where Symbol.dispose is missing", async () => {
  const { code } = await bundle(`
    import { createContainer, createEmitter } from "@taskloom/kit";
    export async function listenerCounts() {
      const emitter = createEmitter();
      const counts = [];
      {
        using direct = emitter.on("a", () => {});
        await using app = await createContainer().provide("a", () => emitter.events("a")).build();
        counts.push(emitter.listenerCount());
      }
      return [...counts, emitter.listenerCount()];
    }`);
  const olderSymbol = Object.assign((name: string) => Symbol(name), {
    for: Symbol.for,
    asyncIterator: Symbol.asyncIterator,
  });
  const load = runInThisContext(`(Symbol) => { ${code}; return bundled; }`);
  expect(await load(olderSymbol).listenerCounts()).toEqual([2, 0]);
});
