import { catalog } from "@taskloom/shared";

/** What refusals and mail about accounts say. */
export const say = catalog({
  en: {
    noMail: () => "This server sends no mail. Ask whoever runs it to reset your password.",
    deadResetLink: () => "This link has been used or has expired. Ask for a new one.",
    resetSubject: () => "Reset your Taskloom password",
    resetIntro: (email: string, minutes: number) =>
      `Someone asked to reset the password of ${email}. The link works once, for ${minutes} minutes.`,
    resetAction: () => "Choose a new password",
    resetFooter: () => "If that was not you, ignore this mail. Your password has not changed.",
    signedOut: () => "Sign in to continue.",
    wrongPassword: () => "The email address or the password is not right.",
    notCurrentPassword: () => "This is not your current password.",
    addressTaken: () => "This address already has an account. Sign in with it.",
  },
  zh: {
    noMail: () => "此服务器不发送邮件。请联系服务器管理员重置密码。",
    deadResetLink: () => "该链接已被使用或已过期，请重新申请。",
    resetSubject: () => "重置你的 Taskloom 密码",
    resetIntro: (email, minutes) =>
      `有人申请重置 ${email} 的密码。此链接在 ${minutes} 分钟内有效，且只能使用一次。`,
    resetAction: () => "设置新密码",
    resetFooter: () => "如果不是你本人操作，请忽略此邮件。你的密码没有改变。",
    signedOut: () => "请先登录。",
    wrongPassword: () => "邮箱地址或密码不正确。",
    notCurrentPassword: () => "这不是你当前的密码。",
    addressTaken: () => "该邮箱已有账号，请直接登录。",
  },
});
