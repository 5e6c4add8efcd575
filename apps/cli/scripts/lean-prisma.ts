import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";

const COMPILER = "query-compiler.wasm";
const SPARSE_EDGES = /\.push\(\{edges:(\w+)\}\)/g;

/** Spares the server some 25 MiB that Prisma would otherwise hold for as long as it runs. */
export function leanPrisma(dist: string): Plugin {
  return {
    name: "lean-prisma",
    setup(build) {
      // Its query compiler is a module of base64 text, which V8 keeps as source and as a value.
      // The client gives that text only to `Buffer.from`, which takes bytes as well.
      build.onLoad({ filter: /query_compiler_.*wasm-base64\.mjs$/ }, async (file) => {
        const { wasm }: { wasm: string } = await import(pathToFileURL(file.path).href);
        await writeFile(path.join(dist, COMPILER), Buffer.from(wasm, "base64"));
        const bytes = `require("node:fs").readFileSync(import.meta.dirname + "/${COMPILER}")`;
        return { contents: `export const wasm = ${bytes};` };
      });

      // Its graph of the schema has thousands of objects with a few integer keys, each of which V8
      // stores as a long, nearly empty array. Setting and deleting a huge key makes it a small table.
      build.onLoad({ filter: /@prisma.client.runtime.client\.m?js$/ }, async (file) => {
        const source = await readFile(file.path, "utf8");
        const contents = source.replace(
          SPARSE_EDGES,
          ".push({edges:($1[2**31]=0,delete $1[2**31],$1)})",
        );
        if (contents === source)
          throw new Error("Prisma has changed: see if this step still helps.");
        return { contents };
      });
    },
  };
}
