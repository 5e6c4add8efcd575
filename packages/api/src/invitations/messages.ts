import { catalog } from "@taskloom/shared";

/** What a refusal about invitations says. */
export const say = catalog({
  en: {
    ownersOnly: () => "Only an owner can invite an owner.",
    alreadyMember: (email: string) => `${email} is already a member.`,
    gone: () => "This invitation has already been used or revoked.",
    deadLink: () => "This invitation has been used or revoked. Ask for a new link.",
    expired: () => "This invitation has expired. Ask for a new link.",
    forAnother: (email: string) => `This invitation is for ${email}.`,
  },
  zh: {
    ownersOnly: () => "只有所有者才能邀请所有者。",
    alreadyMember: (email) => `${email} 已经是成员。`,
    gone: () => "该邀请已被使用或撤销。",
    deadLink: () => "该邀请已被使用或撤销，请索取新的链接。",
    expired: () => "该邀请已过期，请索取新的链接。",
    forAnother: (email) => `此邀请仅限 ${email} 使用。`,
  },
});
