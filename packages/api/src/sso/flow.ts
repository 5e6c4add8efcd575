import { attempt } from "@taskloom/kit";
import { safeNextPath, StartSso } from "@taskloom/shared";
import { parseCookies } from "better-auth/cookies";
import * as z from "zod";
import type { Context } from "../core/context.ts";
import { newSecret } from "../core/secrets.ts";

/** Where the provider sends the browser back to. */
export const CALLBACK_PATH = "/api/sso/callback";

const LIFETIME_SECONDS = 900;
/** A browser drops a cookie of more than 4 kB. */
const LONGEST_NEXT = 1_000;

const Flow = StartSso.extend({
  next: z.string().transform(safeNextPath),
  state: z.string().min(1),
  nonce: z.string().min(1),
  verifier: z.string().min(1),
});

/** One sign-in that is under way. Its browser holds it, so any server can finish it. */
export type Flow = z.infer<typeof Flow>;

/** A sign-in with fresh secrets. */
export function newFlow({ next, invitation }: StartSso): Flow {
  const path = safeNextPath(next);
  const secrets = { state: newSecret(), nonce: newSecret(), verifier: newSecret() };
  return { ...secrets, next: path.length <= LONGEST_NEXT ? path : "/", invitation };
}

/** The address that is registered with the provider. */
export function callbackUrl({ publicUrl, headers }: Context): URL {
  return new URL(CALLBACK_PATH, publicUrl ?? `http://${headers.get("host") ?? "localhost"}`);
}

// The cookie needs no signature: nothing in it is trusted further than its own browser is. The
// prefix keeps a neighbouring subdomain from planting one.
const isSecure = ({ publicUrl }: Context): boolean => publicUrl?.protocol === "https:";
const cookieName = (ctx: Context): string => `${isSecure(ctx) ? "__Host-" : ""}taskloom.sso`;

/** Gives the browser a sign-in to hold, or with null takes it away. */
export function keepFlow(ctx: Context, flow: Flow | null): void {
  const value = flow ? Buffer.from(JSON.stringify(flow)).toString("base64url") : "";
  const cookie = [
    `${cookieName(ctx)}=${value}`,
    `Max-Age=${flow ? LIFETIME_SECONDS : 0}`,
    "Path=/; HttpOnly; SameSite=Lax",
    ...(isSecure(ctx) ? ["Secure"] : []),
  ];
  ctx.keepCookies(new Headers({ "set-cookie": cookie.join("; ") }));
}

/** The sign-in that this browser started, if it has one. */
export function readFlow(ctx: Context): Flow | undefined {
  const value = parseCookies(ctx.headers.get("cookie") ?? "").get(cookieName(ctx)) ?? "";
  const json = attempt((): unknown => JSON.parse(Buffer.from(value, "base64url").toString()));
  return json.ok ? Flow.safeParse(json.value).data : undefined;
}
