import path from "node:path";
import ts from "typescript";

/** Text to read in place of what is on disk, by absolute path. */
export type Overlay = ReadonlyMap<string, string>;

const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * The type errors of each of `files` under the options of a workspace's `tsconfig.json`.
 *
 * Project references are left out, so that other workspaces are read as source and an overlay
 * reaches across them. Only the named files are checked.
 */
export function typeErrors(workspace: string, files: string[], overlay?: Overlay): string[][] {
  const config = ts.getParsedCommandLineOfConfigFile(
    path.join(workspace, "tsconfig.json"),
    {
      rootDir: "/",
      composite: false,
      declarationMap: false,
      emitDeclarationOnly: false,
      noEmit: true,
    },
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic(diagnostic) {
        throw new Error(messageOf(diagnostic));
      },
    },
  );
  if (!config) throw new Error(`${workspace} has no tsconfig.json`);

  const disk = ts.createCompilerHost(config.options);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(file, options) {
      const text = overlay?.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, options);
      const key = `${workspace}:${file}`;
      if (!parsed.has(key)) parsed.set(key, disk.getSourceFile(file, options));
      return parsed.get(key);
    },
  };
  const ambient = config.fileNames.filter((file) => file.endsWith(".d.ts"));
  const program = ts.createProgram([...files, ...ambient], config.options, host);

  return files.map((file) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} does not exist`);
    return program.getSemanticDiagnostics(source).map(messageOf);
  });
}

function messageOf({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, "\n");
}
