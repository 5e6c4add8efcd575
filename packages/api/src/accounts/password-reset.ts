import type { Transaction } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  currentLocale,
  LIMITS,
  Locale,
  RequestReset,
  User,
  type FinishReset,
} from "@taskloom/shared";
import type { Context } from "../core/context.ts";
import { countAttempt } from "../core/count-attempts.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest, newSecret } from "../core/secrets.ts";
import { defineJob } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { MAIL_POLICY, sendMail } from "../mail/send-mail.ts";
import { forgetAttempts } from "./attempts.ts";
import { setPassword } from "./create-account.ts";
import { say } from "./messages.ts";

/** Mails a link to reset a password. It is made here, so that only its hash is ever stored. */
export const resetMailJob = defineJob({
  name: "accounts.mail-reset",
  data: RequestReset.extend({ language: Locale }),
  ...MAIL_POLICY,
  async run({ email, language }, { db, settings: { mail, publicUrl } }) {
    // An account that has only single sign-on must not get a way round its provider.
    const user = await db.user.findFirst({
      where: { email, accounts: { some: { providerId: "credential" } } },
    });
    if (!user || !mail) return;
    const token = newSecret();
    const expiresAt = new Date(Date.now() + LIMITS.resetMinutes * 60_000);
    await db.passwordReset.create({ data: { hash: digest(token), userId: user.id, expiresAt } });
    await sendMail(mail, { to: email, language }, () => ({
      subject: say.resetSubject(),
      intro: say.resetIntro(email, LIMITS.resetMinutes),
      action: { label: say.resetAction(), url: new URL(`/reset-password#${token}`, publicUrl) },
      footer: say.resetFooter(),
    }));
  },
});

/** It never looks for the account, so neither its answer nor its timing tells if there is one. */
export async function requestReset(
  { db, address, sendsMail }: Context,
  { email }: RequestReset,
): Promise<Outcome<undefined>> {
  if (!sendsMail) return refuse("conflict", say.noMail());
  const allowed = await countAttempt(db, [
    { key: `reset asked by ${address}`, max: 20 },
    { key: `reset of ${email}`, max: 3 },
  ]);
  if (allowed.ok) await enqueue(db, resetMailJob, { email, language: currentLocale() });
  return allowed;
}

/** Uses up a link to set a password, and ends every session of the account. */
export async function finishReset(
  db: Transaction,
  { token, password }: FinishReset,
): Promise<Outcome<User>> {
  const where = { hash: digest(token), expiresAt: { gt: new Date() } };
  const link = await db.passwordReset.findFirst({ where, include: { user: true } });
  // Of two requests with one link, only the first deletes it.
  if (!link || (await db.passwordReset.deleteMany({ where })).count === 0) {
    return refuse("not_found", say.deadResetLink());
  }
  const user = User.decode(link.user);
  await setPassword(db, user, password);
  await db.session.deleteMany({ where: { userId: user.id } });
  await forgetAttempts(db, user.email);
  return ok(user);
}
