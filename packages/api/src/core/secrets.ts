import { createHash, randomBytes } from "node:crypto";

/** A secret that is safe in a URL or a header. */
export function newSecret(bytes = 32): string {
  return randomBytes(bytes).toString("base64url");
}

/** What is stored in a secret's place. Secrets are random, so a fast hash is enough. */
export function digest(value: string): string {
  return createHash("sha256").update(value).digest("base64url");
}
