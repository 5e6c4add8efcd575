import type { Database } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { ResetPassword, User, validate } from "@taskloom/shared";
import { forgetAttempts } from "../accounts/attempts.ts";
import { setPassword } from "../accounts/create-account.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { newSecret } from "../core/secrets.ts";
import { commit } from "../write/work.ts";

/** `taskloom admin reset-password`: sets or generates a password, and ends every session. */
export async function resetPassword(
  database: Database,
  given: { [Name in keyof ResetPassword]?: string | undefined },
): Promise<Outcome<{ password: string }>> {
  const parsed = validate(ResetPassword, given);
  if (!parsed.ok) return parsed;
  const { email, password = newSecret(15) } = parsed.value;

  return commit({ db: database }, { source: "admin" }, async ({ db }) => {
    const user = await db.user.findUnique({ where: { email } });
    if (!user) return refuse("not_found", `No account has the address ${email}.`);
    await setPassword(db, User.decode(user), password);
    await db.session.deleteMany({ where: { userId: user.id } });
    await forgetAttempts(db, email);
    return ok({ password });
  });
}
