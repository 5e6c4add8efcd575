import { attemptAsync, map, ok } from "@taskloom/kit";
import { User, type ChangePassword, type SignIn } from "@taskloom/shared";
import { isAPIError } from "better-auth/api";
import type { Context } from "../core/context.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { limitAttempts } from "./attempts.ts";
import { say } from "./messages.ts";

/** The session whose cookie came with the request, and its account. */
export async function currentSession(ctx: Context): Promise<Outcome<{ id: string; user: User }>> {
  const found = await attemptAsync(() =>
    ctx.auth.api.getSession({ headers: ctx.headers, returnHeaders: true }),
  );
  if (!found.ok) {
    if (!isAPIError(found.error)) throw found.error;
    // The library wraps the database's error, by which an outage is told from a bug.
    const { statusCode, cause } = found.error;
    if (statusCode >= 500) throw cause instanceof Error ? cause : found.error;
  }
  if (!found.ok || !found.value.response) return refuse("unauthorized", say.signedOut());
  const { session, user } = found.value.response;
  ctx.keepCookies(found.value.headers);
  return ok({ id: session.id, user: User.decode(user) });
}

/** The account whose session cookie came with the request. */
export async function signedInUser(ctx: Context): Promise<Outcome<User>> {
  return map(await currentSession(ctx), ({ user }) => user);
}

/** Starts a session, unless there have been too many wrong passwords. */
export function signIn(ctx: Context, input: SignIn): Promise<Outcome<undefined>> {
  return limitAttempts(ctx, input.email, () => startSession(ctx, input));
}

/** Checks a password and sets the session cookie. Not limited: for an account just made. */
export async function startSession(
  ctx: Context,
  { email, password }: SignIn,
): Promise<Outcome<undefined>> {
  const call = ctx.auth.api.signInEmail({
    body: { email, password },
    headers: ctx.headers,
    returnHeaders: true,
  });
  return (await isAccepted(ctx, call)) ? ok() : refuse("unauthorized", say.wrongPassword());
}

/** Sets the session cookie of someone whom the provider of single sign-on has vouched for. */
export async function startSessionFor(ctx: Context, { id: userId }: User): Promise<void> {
  const call = { body: { userId }, headers: ctx.headers, returnHeaders: true } as const;
  ctx.keepCookies((await ctx.auth.api.startVouchedSession(call)).headers);
}

/** Ends this browser's session. */
export async function signOut(ctx: Context): Promise<void> {
  // The library would report success even if it could not delete the session.
  const session = await currentSession(ctx);
  if (session.ok) await ctx.db.session.deleteMany({ where: { id: session.value.id } });
  const { headers } = await ctx.auth.api.signOut({ headers: ctx.headers, returnHeaders: true });
  ctx.keepCookies(headers);
}

/** Changes the password, and signs every other browser out. */
export function changePassword(
  ctx: Context,
  user: User,
  input: ChangePassword,
): Promise<Outcome<undefined>> {
  return limitAttempts(ctx, user.email, async () => {
    const call = ctx.auth.api.changePassword({
      body: { ...input, revokeOtherSessions: true },
      headers: ctx.headers,
      returnHeaders: true,
    });
    if (!(await isAccepted(ctx, call))) {
      return refuse("invalid", say.notCurrentPassword(), ["currentPassword"]);
    }
    await ctx.db.passwordReset.deleteMany({ where: { userId: user.id } });
    return ok();
  });
}

/** Whether the library accepted the password in `call`. It throws when it does not. */
async function isAccepted(ctx: Context, call: Promise<{ headers: Headers }>): Promise<boolean> {
  const result = await attemptAsync(() => call);
  if (result.ok) ctx.keepCookies(result.value.headers);
  else if (!isAPIError(result.error) || result.error.statusCode >= 500) throw result.error;
  return result.ok;
}
