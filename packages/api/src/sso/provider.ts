import { assertDefined, attemptAsync, err, mapErr, type Result } from "@taskloom/kit";
import { Email, line, LIMITS, type SsoProblem } from "@taskloom/shared";
import * as oidc from "openid-client";
import * as z from "zod";
import type { Flow } from "./flow.ts";
import type { SsoSettings } from "./settings.ts";

const TIMEOUT_SECONDS = 10;

// Lower-casing turns some other letters into ASCII ones, and so one mailbox into another.
const Address = z
  .string()
  .regex(/^\p{ASCII}+$/u)
  .pipe(Email);

/** Who the provider says has signed in. Only `issuer` and `subject` together name them for good. */
export interface Identity {
  issuer: string;
  subject: string;
  /** Null unless the provider has verified it, so no rule can lean on a mere claim. */
  email: Email | null;
  name: string | undefined;
}

/** What went wrong with the provider, and what the log is told. */
export interface Setback {
  problem: Extract<SsoProblem, "denied" | "unavailable" | "failed">;
  cause: string;
}

/** Asked afresh each time: sign-ins are rare, and a provider that is down is then noticed here. */
function discover({ issuer, clientId, clientSecret }: SsoSettings): Promise<oidc.Configuration> {
  // In the body where that is offered, since providers disagree on how to escape the header.
  const authenticate: oidc.ClientAuth = (server, ...request) => {
    const inBody = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    const method = inBody ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
    method(clientSecret)(server, ...request);
  };
  const url = new URL(issuer);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked only to stand out. The settings allow http on loopback alone.
  const plain = url.protocol === "http:" ? [oidc.allowInsecureRequests] : [];
  return oidc.discovery(url, clientId, undefined, authenticate, {
    timeout: TIMEOUT_SECONDS,
    // Without this the ID token's claims are checked, but not its signature.
    execute: [oidc.enableNonRepudiationChecks, ...plain],
  });
}

/** Only messages and codes: the error itself may hold tokens. */
function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return "";
  const code = "error" in error && typeof error.error === "string" ? error.error : "";
  return [error.message, code, causeOf(error.cause)].filter(Boolean).join(": ");
}

const unavailable = (error: unknown): Setback => ({
  problem: "unavailable",
  cause: causeOf(error),
});

/** The provider's page at which this sign-in goes on. */
export async function authorizationUrl(
  settings: SsoSettings,
  { state, nonce, verifier }: Flow,
  callback: URL,
): Promise<Result<URL, Setback>> {
  const url = await attemptAsync(async () =>
    oidc.buildAuthorizationUrl(await discover(settings), {
      redirect_uri: callback.href,
      scope: "openid email profile",
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
    }),
  );
  return mapErr(url, unavailable);
}

async function exchange(config: oidc.Configuration, flow: Flow, answer: URL): Promise<Identity> {
  const tokens = await oidc.authorizationCodeGrant(config, answer, {
    expectedState: flow.state,
    expectedNonce: flow.nonce,
    pkceCodeVerifier: flow.verifier,
  });
  const token = tokens.claims();
  assertDefined(token, "Expecting a nonce makes the library demand an ID token");
  // An address and its verdict come from one source, or one could vouch for another.
  const isWhole = token.email !== undefined && token.email_verified !== undefined;
  const claims =
    isWhole || config.serverMetadata().userinfo_endpoint === undefined
      ? token
      : await oidc.fetchUserInfo(config, tokens.access_token, token.sub);

  // Some providers send the verdict as text.
  const isVerified = [true, "true"].some((yes) => claims.email_verified === yes);
  const name = typeof claims.name === "string" ? claims.name.slice(0, LIMITS.name) : undefined;
  return {
    issuer: token.iss,
    subject: token.sub,
    email: isVerified ? (Address.safeParse(claims.email).data ?? null) : null,
    name: line().safeParse(name).data,
  };
}

/** Redeems the code that the browser came back with, and checks all that the provider answers. */
export async function identify(
  settings: SsoSettings,
  flow: Flow,
  answer: URL,
): Promise<Result<Identity, Setback>> {
  const config = await attemptAsync(() => discover(settings));
  if (!config.ok) return err(unavailable(config.error));
  return mapErr(await attemptAsync(() => exchange(config.value, flow, answer)), (error) => {
    const isDenied =
      error instanceof oidc.AuthorizationResponseError && error.error === "access_denied";
    return { problem: isDenied ? "denied" : "failed", cause: causeOf(error) };
  });
}
