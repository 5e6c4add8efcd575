import path from "node:path";
import { unwrapOrThrow } from "@taskloom/kit";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readSettings, s3Settings } from "./settings.ts";

test("with nothing set, it listens on loopback and keeps data in the checkout", () => {
  expect(unwrapOrThrow(readSettings({}, { DATABASE_URL: "", TASKLOOM_PORT: "" }))).toEqual({
    port: 3000,
    host: "127.0.0.1",
    data: path.resolve(import.meta.dirname, "../../../.taskloom"),
    rateLimit: 6000,
    trustProxy: false,
    backupKeep: 7,
    webhookAllowPrivate: false,
    logLevel: "warn",
  });
});

test("a flag wins over its variable, and 0 is a value", () => {
  const env = { TASKLOOM_PORT: "bad", TASKLOOM_HOST: "::", TASKLOOM_RATE_LIMIT: "0" };
  expect(unwrapOrThrow(readSettings({ port: "0", host: undefined }, env))).toMatchObject({
    port: 0,
    host: "::",
    rateLimit: 0,
  });
});

test.for([
  "postgres://ana:secret@db.example.com:5432/tasks?sslmode=require",
  "postgresql:///tasks?host=/run/postgresql",
  "postgresql://ana@/tasks?host=/run/postgresql",
])("accepts the database %s", (url) => {
  expect(unwrapOrThrow(readSettings({}, { DATABASE_URL: url })).databaseUrl).toBe(url);
});

test.for([
  ["TASKLOOM_PORT", "65536"],
  ["TASKLOOM_PORT", "0x50"],
  ["TASKLOOM_HOST", "http://localhost"],
  ["DATABASE_URL", "postgres://ana:secret@host:port/tasks"],
  ["TASKLOOM_PUBLIC_URL", "tasks.test"],
  ["TASKLOOM_PUBLIC_URL", "https://example.com/tasks"],
  ["TASKLOOM_RATE_LIMIT", "1.5"],
  ["TASKLOOM_TRUST_PROXY", "maybe"],
  ["TASKLOOM_METRICS_PORT", "0"],
  ["TASKLOOM_LOG_LEVEL", "loud"],
] as const)("refuses %s=%s by name, without repeating it", ([variable, value]) => {
  const result = readSettings({}, { [variable]: value });
  expect(result).toEqual({
    ok: false,
    error: expect.stringMatching(`^${variable} must be .+\\.$`),
  });
  expect(JSON.stringify(result)).not.toContain(value);
});

test.for([
  [{ ASSISTANT_URL: "http://127.0.0.1:8080/v1" }, "URL needs TASKLOOM_ASSISTANT_MODEL"],
  [{ ASSISTANT_MODEL: "openai/gpt" }, "MODEL needs TASKLOOM_ASSISTANT_URL"],
  [{ ASSISTANT_URL: "localhost:8080", ASSISTANT_MODEL: "m" }, "ASSISTANT_URL must be"],
  [{ OIDC_ISSUER: "https://id.test", OIDC_CLIENT_ID: "c" }, "needs TASKLOOM_OIDC_CLIENT_SECRET"],
  [{ OIDC_WORKSPACE: "acme" }, "needs TASKLOOM_OIDC_DOMAINS"],
  [{ OIDC_DOMAINS: "@example.com" }, "OIDC_DOMAINS must be"],
  [{ OIDC_WORKSPACE: "acme", OIDC_DOMAINS: "*", OIDC_ROLE: "owner" }, "OIDC_ROLE must be"],
  [
    { OIDC_ISSUER: "http://localhost.test", OIDC_CLIENT_ID: "c", OIDC_CLIENT_SECRET: "s" },
    "OIDC_ISSUER must be",
  ],
] as const)("refuses a feature that is half or badly set: %j", ([given, problem]) => {
  const env = Object.entries(given).map(([name, value]) => [`TASKLOOM_${name}`, value]);
  expect(readSettings({}, Object.fromEntries(env))).toEqual({
    ok: false,
    error: expect.stringContaining(problem),
  });
});

test("a bucket needs its keys, and its address may not hold them", () => {
  const keys = { TASKLOOM_S3_ACCESS_KEY: "id", TASKLOOM_S3_SECRET_KEY: "secret" };
  const url = "http://127.0.0.1:9000/files";
  expect(s3Settings(unwrapOrThrow(readSettings({}, { ...keys, TASKLOOM_S3_URL: url })))).toEqual({
    url,
    region: "us-east-1",
    accessKey: "id",
    secretKey: "secret",
  });
  expect(readSettings({}, { TASKLOOM_S3_URL: url }).error).toContain("TASKLOOM_S3_ACCESS_KEY");
  expect(readSettings({}, keys).error).toContain("needs TASKLOOM_S3_URL");
  const withKeys = { ...keys, TASKLOOM_S3_URL: "http://id:secret@127.0.0.1/files" };
  expect(readSettings({}, withKeys).error).toMatch(/^TASKLOOM_S3_URL must be/);
});

test("names every bad setting at once, and refuses an empty flag", () => {
  expect(readSettings({ port: "x" }, { TASKLOOM_RATE_LIMIT: "x" })).toEqual({
    ok: false,
    error: expect.stringMatching(/^--port must .+ TASKLOOM_RATE_LIMIT must .+$/),
  });
  expect(readSettings({ data: "" }, {})).toEqual({ ok: false, error: "--data needs a value." });
});

test("any text gives settings or one line", async () => {
  const text = fc.oneof(fc.string(), fc.webUrl(), fc.bigInt().map(String));
  const names = fc.constantFrom(
    "DATABASE_URL",
    "TASKLOOM_PUBLIC_URL",
    "TASKLOOM_HOST",
    "TASKLOOM_PORT",
  );
  const property = fc.asyncProperty(fc.dictionary(names, text), (env) => {
    const result = readSettings({}, env);
    if (!result.ok) expect(result.error).toMatch(/^[A-Z_]+ must be .+$/);
  });
  await fc.assert(property, { seed: 1 });
});
