const HIDDEN = "[hidden]";
const MAX_DEPTH = 5;

/** The user and password of a URL, and the secret in the address of a form or a calendar feed. */
const IN_URLS = /(?<=:\/\/)[^\s/]+(?=@)|(?<=\/(?:forms|calendar)\/)[\w-]{20,}/g;
/** As long as a token, a session or a link's secret. Ids and SQL names have no capitals. */
const LONG_WORD = /[\w-]{32,}/g;

/** Makes a function that copies what is to be logged, less `secrets` and whatever looks like one. */
export function createScrubber(secrets: readonly string[]): (value: unknown) => unknown {
  function scrubText(text: string): string {
    return secrets
      .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
      .replace(IN_URLS, HIDDEN)
      .replace(LONG_WORD, (word) => (/[A-Z]/.test(word) && /[a-z]/.test(word) ? HIDDEN : word));
  }

  function scrub(value: unknown, depth: number): unknown {
    if (typeof value === "string") return scrubText(value);
    if (typeof value !== "object" || value === null) return value;
    if (depth === MAX_DEPTH) return undefined;
    if (Array.isArray(value)) return value.map((item) => scrub(item, depth + 1));
    const fields = Object.entries(value instanceof Error ? describe(value) : value);
    return Object.fromEntries(fields.map(([name, field]) => [name, scrub(field, depth + 1)]));
  }

  return (value) => scrub(value, 0);
}

/** Only these parts of an error: libraries hang whole connections, requests and rows on theirs. */
function describe(error: Error): object {
  // Prisma's message quotes the query with its arguments, and then gives the reason.
  const message = error.message.includes("` invocation")
    ? error.message.trimEnd().split("\n").at(-1)
    : error.message;
  const frames = error.stack?.split("\n").filter((line) => line.startsWith("    at "));
  return {
    type: error.name,
    message,
    code: "code" in error ? error.code : undefined,
    stack: frames?.join("\n"),
    cause: error.cause instanceof Error ? error.cause : undefined,
  };
}
