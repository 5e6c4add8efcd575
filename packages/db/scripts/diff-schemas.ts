import { type DiffTarget, SchemaEngine } from "@prisma/schema-engine-wasm";

const target = (content: string | undefined): DiffTarget =>
  content === undefined
    ? { tag: "empty" }
    : { tag: "schemaDatamodel", files: [{ path: "schema.prisma", content }] };

// The engine will not start without a driver, though comparing two texts needs no database.
// This one names the dialect and answers the engine's opening questions with no rows.
const answer = (value: unknown) => (): Promise<unknown> => Promise.resolve({ ok: true, value });
const dialect = { provider: "postgres", adapterName: "none", errorRegistry: {} };
const driver = {
  ...dialect,
  connect: answer({
    ...dialect,
    queryRaw: answer({ columnNames: [], columnTypes: [], rows: [] }),
    executeRaw: answer(0),
    executeScript: answer(undefined),
    startTransaction: answer(undefined),
    dispose: answer(undefined),
  }),
};

/** The SQL that turns one Prisma schema (or nothing) into another; `undefined` if they agree. */
export async function diffSchemas(
  from: string | undefined,
  to: string,
): Promise<string | undefined> {
  const engine = await SchemaEngine.new(
    { datamodels: [["schema.prisma", to]] },
    () => undefined,
    driver,
  );
  try {
    const { exitCode, stdout } = await engine.diff({
      from: target(from),
      to: target(to),
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : `${(stdout ?? "").trim()}\n`;
  } finally {
    engine.free();
  }
}
