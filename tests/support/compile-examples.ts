import { globSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import type { Example } from "./markdown.ts";

/**
 * Type-checks examples with the repository's own settings, each as a module of its own, and gives
 * the errors as `page:line message`. One program holds them all, so libraries are read once.
 */
export function compileExamples(examples: readonly Example[], root: string): string[] {
  const { config } = ts.readConfigFile(join(root, "tsconfig.test.json"), ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
  };
  const files = new Map(
    examples.map((example, index) => [
      join(root, `example-${index}.${example.extension}`).replaceAll("\\", "/"),
      example,
    ]),
  );
  const packages = globSync("{apps,packages}/*/package.json", { cwd: root });

  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, host.getCanonicalFileName, options);
  host.readFile = (name) => files.get(name)?.code ?? ts.sys.readFile(name);
  // The root depends on no workspace package, so an example may import whatever one of them can.
  host.resolveModuleNameLiterals = (literals, file) =>
    literals.map(({ text }) => {
      const [sibling] =
        [...files].find(
          ([, { page, name }]) => page === files.get(file)?.page && text === `./${name}.js`,
        ) ?? [];
      if (sibling) return { resolvedModule: { resolvedFileName: sibling, extension: ".ts" } };
      const importers = files.has(file) ? packages.map((each) => join(root, each)) : [file];
      const found = importers.map((from) => ts.resolveModuleName(text, from, options, host, cache));
      const typed = found.find(({ resolvedModule }) => resolvedModule?.extension.includes("ts"));
      return typed ?? { resolvedModule: undefined };
    });

  const program = ts.createProgram({ rootNames: [...files.keys()], options, host });
  return [...files].flatMap(([name, { page, line }]) => {
    const source = program.getSourceFile(name);
    if (!source) throw new Error(`The example at ${page}:${line} was not loaded`);
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    return errors.map(({ start = 0, messageText }) => {
      const at = line + 1 + source.getLineAndCharacterOfPosition(start).line;
      return `${relative(root, page)}:${at} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}
