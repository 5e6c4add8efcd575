import * as z from "zod";
import { LinkToken, NewAccount } from "../accounts/schema.ts";
import { LIMITS } from "../limits.ts";
import { Role } from "../members/roles.ts";
import { Instant } from "../values/dates.ts";
import { Email } from "../values/email.ts";
import { InvitationId } from "../values/ids.ts";

/** A link that lets one person join. With an `email`, only that address can use it. */
export const Invitation = z.object({
  id: InvitationId,
  role: Role,
  email: Email.nullable(),
  createdAt: Instant,
  expiresAt: Instant,
});
export type Invitation = z.infer<typeof Invitation>;

/** The link is `/invite#<token>`. The token is told once: a repeated request gets null. */
export const NewInvitation = Invitation.extend({ token: z.string().nullable() });
export type NewInvitation = z.infer<typeof NewInvitation>;

export const CreateInvitation = z.strictObject({
  role: Role,
  email: Email.nullish(),
  days: z.int().min(1).max(LIMITS.invitationDays).default(7),
});
export type CreateInvitation = z.infer<typeof CreateInvitation>;

export const RevokeInvitation = z.strictObject({ invitation: InvitationId });
export type RevokeInvitation = z.infer<typeof RevokeInvitation>;

/** Names an invitation by its link: to look at it, or to accept it while signed in. */
export const InvitationLink = z.strictObject({ token: LinkToken });
export type InvitationLink = z.infer<typeof InvitationLink>;

/** What the holder of a link sees before joining. */
export const InvitationPreview = Invitation.pick({ role: true, email: true }).extend({
  workspaceName: z.string(),
});
export type InvitationPreview = z.infer<typeof InvitationPreview>;

/** Accepts an invitation with a new account. */
export const SignUp = NewAccount.extend({ token: LinkToken });
export type SignUp = z.infer<typeof SignUp>;
