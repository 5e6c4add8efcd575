import { format } from "node:util";
import { pino, type DestinationStream, type Logger } from "pino";
import type { Settings } from "../settings.ts";
import { createScrubber } from "./scrub.ts";

/** A shorter one would be given away by the words that hiding it spoils. */
const SHORTEST_SECRET = 8;

/** Logs go to standard error as JSON lines, so standard output holds only results. */
export function createLogger(settings: Settings, to: DestinationStream = standardError()): Logger {
  const scrub = createScrubber(secretsOf(settings));
  return pino(
    {
      level: settings.logLevel,
      base: null,
      // Scrubbing an object gives an object.
      formatters: { log: (details) => scrub(details) as Record<string, unknown> },
      serializers: { err: (scrubbed: unknown) => scrubbed },
    },
    to,
  );
}

/** Makes log lines of what libraries print, as Next does when a page fails, until it is disposed. */
export function captureConsole(logger: Logger): Disposable {
  const { warn, error } = console;
  const at =
    (level: "warn" | "error") =>
    (...parts: unknown[]): void => {
      const text = format(...parts.filter((part) => !(part instanceof Error)));
      logger[level](
        { text, err: parts.find((part) => part instanceof Error) },
        "A library reported",
      );
    };
  Object.assign(console, { warn: at("warn"), error: at("error") });
  return { [Symbol.dispose]: () => void Object.assign(console, { warn, error }) };
}

const ignore = (): void => undefined;

function standardError(): DestinationStream {
  // A log that cannot be written, as on a full disk, must not end the process.
  return process.stderr.off("error", ignore).on("error", ignore);
}

function secretsOf(settings: Settings): string[] {
  const { databaseUrl, smtpUrl, assistantKey, oidcClientSecret, s3SecretKey } = settings;
  const passwords = [databaseUrl, smtpUrl].map((url) => URL.parse(url ?? "")?.password);
  return [...passwords, assistantKey, oidcClientSecret, s3SecretKey].filter(
    (secret): secret is string => secret !== undefined && secret.length >= SHORTEST_SECRET,
  );
}
