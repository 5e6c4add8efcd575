import { currentLocale, type CreateInvitation, type NewInvitation } from "@taskloom/shared";
import { countAttempt } from "../core/count-attempts.ts";
import type { Outcome } from "../core/outcome.ts";
import { digest, newSecret } from "../core/secrets.ts";
import { defineJob, NoData, OWN_KEY } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { MAIL_POLICY, sendMail } from "../mail/send-mail.ts";
import type { Work } from "../write/work.ts";
import { createInvitation } from "./create-invitation.ts";
import { say } from "./messages.ts";

const MAILS_IN_TEN_MINUTES = 200;

/** Mails every invitation that is waiting for that, each with a link of its own. */
export const invitationMailJob = defineJob({
  name: "invitations.mail",
  data: NoData,
  ...MAIL_POLICY,
  atStart: true,
  async run(_, { db, settings: { mail, publicUrl }, signal, isLastAttempt }) {
    if (!mail) return;
    const waiting = await db.invitation.findMany({
      where: { mailDue: { not: null }, expiresAt: { gt: new Date() } },
      include: { workspace: true },
    });
    const errors: unknown[] = [];
    for (const { hash, email, mailDue, inviterId, workspace, expiresAt } of waiting) {
      signal.throwIfAborted();
      const token = newSecret();
      const inviter = await db.person.findFirst({
        where: { workspaceId: workspace.id, id: inviterId },
      });
      const { count } = await db.invitation.updateMany({
        where: { hash },
        data: { mailHash: digest(token) },
      });
      if (count === 0 || !inviter || email === null || mailDue === null) continue;
      try {
        await sendMail(mail, { to: email, language: mailDue }, () => ({
          subject: say.mailSubject(inviter.name, workspace.name),
          intro: say.mailIntro(workspace.name),
          action: { label: say.mailAction(), url: new URL(`/invite#${token}`, publicUrl) },
          footer: say.mailFooter(expiresAt.toISOString().slice(0, 10)),
        }));
      } catch (error) {
        // One address that is refused holds up no other.
        errors.push(error);
        if (!isLastAttempt) continue;
      }
      await db.invitation.updateMany({ where: { hash }, data: { mailDue: null } });
    }
    if (errors.length > 0) throw new AggregateError(errors, "Invitations were not mailed");
  },
});

/** Makes an invitation and, if it is for an address, has it mailed there. */
export async function createAndMail(
  work: Work,
  input: CreateInvitation,
): Promise<Outcome<NewInvitation>> {
  const { db, workspaceId } = work;
  const created = await createInvitation(work, input);
  if (!created.ok || !input.email) return created;
  const limit = { key: `invitations of ${workspaceId}`, max: MAILS_IN_TEN_MINUTES };
  const allowed = await countAttempt(db, [limit]);
  if (!allowed.ok) return allowed;

  // Someone who is in another workspace has a language. Anyone else gets the inviter's.
  const known = await db.inboxSettings.findFirst({
    where: { person: { user: { email: input.email } } },
  });
  await db.invitation.updateMany({
    where: { workspaceId, id: created.value.id },
    data: { mailDue: known?.language ?? currentLocale() },
  });
  await enqueue(db, invitationMailJob, {}, { key: OWN_KEY });
  return created;
}
