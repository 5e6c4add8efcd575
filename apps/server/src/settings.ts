import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { S3Settings } from "@taskloom/api";
import { err, ok, type Result } from "@taskloom/kit";
import { z } from "zod";

function wholeNumber(max: number, advice: string) {
  return z
    .string()
    .regex(/^\d+$/, advice)
    .transform(Number)
    .pipe(z.number(advice).max(max, advice));
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

function isEndpoint(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
}

/** Plain HTTP would carry the client's secret and everyone's identity in the clear. */
function isIssuer(text: string): boolean {
  return (
    isEndpoint(text) &&
    /^https:|^http:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(new URL(text).href)
  );
}

function isDatabaseUrl(text: string): boolean {
  // A Unix socket is written with no host, which the URL parser accepts only with no user.
  return /^postgres(ql)?:\/\//.test(text) && URL.canParse(text.replace("@/", "@localhost/"));
}

/** A checkout keeps its data beside the code. An installed copy must not: upgrades replace it. */
function defaultDataDir(): string {
  // This file and the bundle made from it are both three folders below the root.
  const root = path.resolve(import.meta.dirname, "../../..");
  const isCheckout = existsSync(path.join(root, "pnpm-workspace.yaml"));
  return path.join(isCheckout ? root : homedir(), ".taskloom");
}

function cronOf(schedule: string): string {
  const named: Record<string, string> = {
    hourly: "0 * * * *",
    daily: "0 3 * * *",
    weekly: "0 3 * * 0",
  };
  return named[schedule] ?? `${schedule.split(":").reverse().map(Number).join(" ")} * * *`;
}

const hostName = z.union(
  [z.ipv4(), z.ipv6(), z.hostname()],
  "an address such as 127.0.0.1 or 0.0.0.0",
);

const logLevels = ["debug", "info", "warn", "error", "silent"] as const;

const settingsSchema = z.object({
  port: wholeNumber(65_535, "a whole number from 0 to 65535").default(3000),
  host: hostName.default("127.0.0.1"),
  data: z
    .string()
    .transform((folder) => path.resolve(folder))
    .default(defaultDataDir),
  databaseUrl: z
    .string()
    .refine(isDatabaseUrl, "a URL such as postgres://user:password@host:5432/database")
    .optional(),
  publicUrl: z
    .string()
    .refine(isOrigin, "an http or https address with no path, such as https://tasks.example.com")
    .transform((text) => new URL(text))
    .optional(),
  rateLimit: wholeNumber(1e9, "a whole number of requests a minute, or 0 for no limit").default(
    6000,
  ),
  trustProxy: z.stringbool("1 or 0").default(false),
  assistantUrl: z
    .string()
    .refine(isEndpoint, "an http or https address such as http://127.0.0.1:11434/v1")
    .optional(),
  assistantModel: z.string().optional(),
  // An error about a bad header would put the key into the log.
  assistantKey: z
    .string()
    .regex(/^[\x21-\x7e]+$/, "printable ASCII with no spaces")
    .optional(),
  smtpUrl: z
    .string()
    .refine(
      (text) => /^smtps?:\/\/[^/]/.test(text) && URL.canParse(text),
      "a URL such as smtps://user:password@mail.example.com:465",
    )
    .optional(),
  mailFrom: z
    .string()
    .regex(
      /^(?:[^\s<>@]+@[^\s<>@]+|[^\r\n<>]*<[^\s<>@]+@[^\s<>@]+>)$/,
      "an address such as Taskloom <tasks@example.com>",
    )
    .optional(),
  webhookAllowPrivate: z.stringbool("1 or 0").default(false),
  oidcIssuer: z
    .string()
    .refine(isIssuer, "an https address, or an http one on loopback")
    .optional(),
  oidcClientId: z.string().optional(),
  oidcClientSecret: z.string().optional(),
  oidcName: z.string().optional(),
  oidcDomains: z
    .string()
    .transform((list) =>
      list
        .toLowerCase()
        .split(",")
        .map((domain) => domain.trim()),
    )
    .refine(
      (domains) => domains.every((domain) => domain === "*" || z.regexes.domain.test(domain)),
      "domains with commas between them, such as example.com,example.org, or * for any",
    )
    .optional(),
  oidcWorkspace: z
    .string()
    .regex(/^[a-z0-9-]+$/, "a workspace's slug, as its address shows it")
    .optional(),
  oidcRole: z.enum(["admin", "editor", "viewer"], "admin, editor or viewer").optional(),
  s3Url: z
    .string()
    .refine(
      isEndpoint,
      "the address of a bucket, such as https://BUCKET.s3.us-east-1.amazonaws.com",
    )
    .optional(),
  s3Region: z
    .string()
    .regex(/^[\w-]+$/, "a region such as us-east-1")
    .optional(),
  s3AccessKey: z
    .string()
    .regex(/^[\x21-\x7e]+$/, "printable ASCII with no spaces")
    .optional(),
  s3SecretKey: z.string().optional(),
  backupSchedule: z
    .string()
    .regex(
      /^(hourly|daily|weekly|([01]\d|2[0-3]):[0-5]\d)$/,
      "hourly, daily, weekly or a time in UTC such as 02:30",
    )
    .transform(cronOf)
    .optional(),
  backupKeep: wholeNumber(10_000, "a whole number from 1 to 10000")
    .refine((count) => count > 0, "a whole number from 1 to 10000")
    .default(7),
  backupDir: z
    .string()
    .transform((folder) => path.resolve(folder))
    .optional(),
  metricsPort: wholeNumber(65_535, "a whole number from 1 to 65535")
    .refine((port) => port > 0, "a whole number from 1 to 65535")
    .optional(),
  metricsHost: hostName.optional(),
  logLevel: z.enum(logLevels, `one of ${logLevels.join(", ")}`).default("warn"),
});

/** Everything that can be configured, checked and with its defaults filled in. */
export type Settings = z.output<typeof settingsSchema>;

/** Settings given on the command line. A flag has the name of its setting. */
export type Flags = Partial<Record<"port" | "host" | "data", string | undefined>>;

const variables: Record<keyof Settings, string> = {
  port: "TASKLOOM_PORT",
  host: "TASKLOOM_HOST",
  data: "TASKLOOM_DATA",
  databaseUrl: "DATABASE_URL",
  publicUrl: "TASKLOOM_PUBLIC_URL",
  rateLimit: "TASKLOOM_RATE_LIMIT",
  trustProxy: "TASKLOOM_TRUST_PROXY",
  assistantUrl: "TASKLOOM_ASSISTANT_URL",
  assistantModel: "TASKLOOM_ASSISTANT_MODEL",
  assistantKey: "TASKLOOM_ASSISTANT_KEY",
  smtpUrl: "TASKLOOM_SMTP_URL",
  mailFrom: "TASKLOOM_MAIL_FROM",
  webhookAllowPrivate: "TASKLOOM_WEBHOOK_ALLOW_PRIVATE",
  oidcIssuer: "TASKLOOM_OIDC_ISSUER",
  oidcClientId: "TASKLOOM_OIDC_CLIENT_ID",
  oidcClientSecret: "TASKLOOM_OIDC_CLIENT_SECRET",
  oidcName: "TASKLOOM_OIDC_NAME",
  oidcDomains: "TASKLOOM_OIDC_DOMAINS",
  oidcWorkspace: "TASKLOOM_OIDC_WORKSPACE",
  oidcRole: "TASKLOOM_OIDC_ROLE",
  s3Url: "TASKLOOM_S3_URL",
  s3Region: "TASKLOOM_S3_REGION",
  s3AccessKey: "TASKLOOM_S3_ACCESS_KEY",
  s3SecretKey: "TASKLOOM_S3_SECRET_KEY",
  backupSchedule: "TASKLOOM_BACKUP_SCHEDULE",
  backupKeep: "TASKLOOM_BACKUP_KEEP",
  backupDir: "TASKLOOM_BACKUP_DIR",
  metricsPort: "TASKLOOM_METRICS_PORT",
  metricsHost: "TASKLOOM_METRICS_HOST",
  logLevel: "TASKLOOM_LOG_LEVEL",
};

/** The settings that mean nothing without another. */
const needs: [setting: keyof Settings, needed: keyof Settings][] = [
  ["assistantUrl", "assistantModel"],
  ["assistantModel", "assistantUrl"],
  ["assistantKey", "assistantUrl"],
  ["oidcIssuer", "oidcClientId"],
  ["oidcIssuer", "oidcClientSecret"],
  ["oidcClientId", "oidcIssuer"],
  ["oidcRole", "oidcWorkspace"],
  // With a public provider, a forgotten list of domains would open the workspace to everyone.
  ["oidcWorkspace", "oidcDomains"],
  ["s3Url", "s3AccessKey"],
  ["s3Url", "s3SecretKey"],
  ["s3AccessKey", "s3Url"],
  ["s3SecretKey", "s3Url"],
  ["smtpUrl", "mailFrom"],
  ["metricsHost", "metricsPort"],
];

/**
 * Reads the settings: a flag wins over its variable, and an empty variable is unset. The failure
 * is one line that names each bad flag or variable, but never its value, which may be a secret.
 */
export function readSettings(
  flags: Flags,
  env: Readonly<Record<string, string | undefined>> = process.env,
): Result<Settings, string> {
  const input: Record<string, string> = {};
  const sources = new Map<unknown, string>();
  for (const [name, variable] of Object.entries(variables)) {
    const value = env[variable];
    if (value === undefined || value === "") continue;
    input[name] = value;
    sources.set(name, variable);
  }
  for (const [name, value] of Object.entries(flags)) {
    if (value === undefined) continue;
    // `--data "$UNSET"` must not quietly open some other folder.
    if (value === "") return err(`--${name} needs a value.`);
    input[name] = value;
    sources.set(name, `--${name}`);
  }

  for (const [name, needed] of needs) {
    if (name in input && !(needed in input))
      return err(`${variables[name]} needs ${variables[needed]} as well.`);
  }

  const parsed = settingsSchema.safeParse(input);
  if (parsed.success) return ok(parsed.data);
  const problems = parsed.error.issues.map(
    ({ path: [name], message }) => `${sources.get(name) ?? String(name)} must be ${message}.`,
  );
  return err(problems.join(" "));
}

/** The bucket that holds files, if the settings name one. */
export function s3Settings(settings: Settings): S3Settings | undefined {
  const { s3Url: url, s3AccessKey: accessKey, s3SecretKey: secretKey } = settings;
  const region = settings.s3Region ?? "us-east-1";
  return url && accessKey && secretKey ? { url, region, accessKey, secretKey } : undefined;
}
