import { ok } from "@taskloom/kit";
import type { Services } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest } from "../core/secrets.ts";
import { say } from "./messages.ts";
import { readToken, type ValidToken } from "./read-token.ts";

/** "Last used" is this coarse so that reading with a token is not also a write. */
const LAST_USED_STEP_MS = 60_000;

/** The secret of `Authorization: Bearer`. Any other scheme is a proxy's own sign-in, not ours. */
export function bearerToken(headers: Headers): string | undefined {
  return /^bearer\s+(.*)$/i.exec(headers.get("authorization") ?? "")?.[1];
}

/** Refuses a request that has no bearer token, for a route at which cookies do not count. */
export function requireToken(headers: Headers): Outcome<undefined> {
  return bearerToken(headers)
    ? ok()
    : refuse("unauthorized", "Send an API token as Authorization: Bearer TOKEN.");
}

/** The token behind a bearer secret, if it is valid and within its rate limit. */
export async function checkToken(
  { db, limiter }: Services,
  secret: string,
): Promise<Outcome<ValidToken>> {
  const hash = digest(secret);
  const token = await readToken(db, hash);
  if (!token) return refuse("unauthorized", say.unknown());

  const now = new Date();
  const allowed = limiter.take(token.id, now);
  if (!allowed.ok) return allowed;
  if (now.getTime() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USED_STEP_MS) {
    await db.apiToken.updateMany({ where: { hash }, data: { lastUsedAt: now } });
  }
  return ok(token);
}
