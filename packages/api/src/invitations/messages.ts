import { catalog } from "@taskloom/shared";

/** What refusals and mail about invitations say. */
export const say = catalog({
  en: {
    mailSubject: (inviter: string, workspace: string) => `${inviter} invited you to ${workspace}`,
    mailIntro: (workspace: string) => `${workspace} keeps track of its work in Taskloom.`,
    mailAction: () => "Accept the invitation",
    mailFooter: (day: string) =>
      `The link works once, until ${day}. If you did not expect it, ignore this mail.`,
    ownersOnly: () => "Only an owner can invite an owner.",
    alreadyMember: (email: string) => `${email} is already a member.`,
    gone: () => "This invitation has already been used or revoked.",
    deadLink: () => "This invitation has been used or revoked. Ask for a new link.",
    expired: () => "This invitation has expired. Ask for a new link.",
    forAnother: (email: string) => `This invitation is for ${email}.`,
  },
  zh: {
    mailSubject: (inviter, workspace) => `${inviter} 邀请你加入 ${workspace}`,
    mailIntro: (workspace) => `${workspace} 使用 Taskloom 管理工作。`,
    mailAction: () => "接受邀请",
    mailFooter: (day) => `此链接只能使用一次，有效期至 ${day}。如果你不认识邀请人，请忽略此邮件。`,
    ownersOnly: () => "只有所有者才能邀请所有者。",
    alreadyMember: (email) => `${email} 已经是成员。`,
    gone: () => "该邀请已被使用或撤销。",
    deadLink: () => "该邀请已被使用或撤销，请索取新的链接。",
    expired: () => "该邀请已过期，请索取新的链接。",
    forAnother: (email) => `此邀请仅限 ${email} 使用。`,
  },
});
