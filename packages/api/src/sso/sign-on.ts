import { err, ok } from "@taskloom/kit";
import { SsoProblem, type SignInMethods, type SsoRedirect, type StartSso } from "@taskloom/shared";
import { signedInUser, startSessionFor } from "../accounts/session.ts";
import type { Context } from "../core/context.ts";
import { countAttempt } from "../core/count-attempts.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { commit } from "../write/work.ts";
import { admitIdentity, type Admission } from "./admit-identity.ts";
import { callbackUrl, keepFlow, newFlow, type Flow } from "./flow.ts";
import { say } from "./messages.ts";
import type { SsoSettings } from "./settings.ts";

/** Anyone can make this server call the provider. An office may be one address, and takes two each. */
function countVisit({ db, address }: Context): Promise<Outcome<undefined>> {
  return countAttempt(db, [{ key: `single sign-on by ${address}`, max: 2_000 }]);
}

/** How people can sign in here, and how the account at this browser can. */
export async function describeMethods(ctx: Context): Promise<SignInMethods> {
  const user = await signedInUser(ctx);
  const accounts = user.ok
    ? await ctx.db.account.findMany({ where: { userId: user.value.id } })
    : [];
  const issuer = ctx.sso && new URL(ctx.sso.issuer).href;
  return {
    provider: ctx.sso?.name ?? null,
    isConnected: accounts.some(
      ({ providerId }) => URL.canParse(providerId) && new URL(providerId).href === issuer,
    ),
    hasPassword: accounts.some(({ password }) => password !== null),
  };
}

/** Begins a sign-in at the provider. */
export async function startSignOn(ctx: Context, input: StartSso): Promise<Outcome<SsoRedirect>> {
  if (!ctx.sso) return refuse("not_found", say.absent());
  const allowed = await countVisit(ctx);
  if (!allowed.ok) return allowed;

  const flow = newFlow(input);
  const { authorizationUrl } = await import("./provider.ts");
  const url = await authorizationUrl(ctx.sso, flow, callbackUrl(ctx));
  if (!url.ok) {
    ctx.logger.warn(url.error, "Single sign-on failed");
    return refuse("unavailable", say.unavailable(ctx.sso.name));
  }
  keepFlow(ctx, flow);
  return ok({ url: url.value.href });
}

/** Ends a sign-in with the provider's answer, which is the query string `search`. */
export async function finishSignOn(
  ctx: Context,
  settings: SsoSettings,
  flow: Flow,
  search: string,
): Promise<Admission> {
  if (!(await countVisit(ctx)).ok) return err("unavailable");
  const { identify } = await import("./provider.ts");
  const identity = await identify(settings, flow, new URL(search, callbackUrl(ctx)));
  if (!identity.ok) {
    if (identity.error.problem !== "denied")
      ctx.logger.warn(identity.error, "Single sign-on failed");
    return err(identity.error.problem);
  }

  const user = await signedInUser(ctx);
  const signedIn = user.ok ? user.value : undefined;
  const arrival = { identity: identity.value, signedIn, invitation: flow.invitation };
  const admitted = await commit(ctx, { source: "web" }, async (unit) => {
    const admission = await admitIdentity(unit, settings, arrival);
    // A failure is what rolls back, and its message carries the reason out.
    return admission.ok ? admission : refuse("forbidden", admission.error);
  });
  if (!admitted.ok) return err(SsoProblem.parse(admitted.error.message));
  if (!signedIn) await startSessionFor(ctx, admitted.value.user);
  return admitted;
}
