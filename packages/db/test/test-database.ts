import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { connect, withDatabase } from "../src/connection.ts";

export { migrations } from "../src/generated/migrations.ts";
export { startDatabaseRelay } from "./relay.ts";

declare module "vitest" {
  interface ProvidedContext {
    /** A migrated database that tests copy and never connect to. */
    templateDatabaseUrl: string;
  }
}

interface TestDatabase extends AsyncDisposable {
  readonly url: string;
}

/** A database for one test: migrated, or with `empty` not. Disposing it drops it. */
export async function createTestDatabase({ empty = false } = {}): Promise<TestDatabase> {
  const templateUrl = inject("templateDatabaseUrl");
  const template = empty ? "template0" : new URL(templateUrl).pathname.slice(1);
  const name = `test_${randomUUID().replaceAll("-", "")}`;

  async function administer(sql: string): Promise<void> {
    await using connection = await connect(withDatabase(templateUrl, "postgres"));
    await connection.query(sql);
  }

  await administer(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  return {
    url: withDatabase(templateUrl, name),
    [Symbol.asyncDispose]: () => administer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`),
  };
}
