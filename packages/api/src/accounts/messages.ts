import { catalog } from "@taskloom/shared";

/** What a refusal about accounts says. */
export const say = catalog({
  en: {
    signedOut: () => "Sign in to continue.",
    wrongPassword: () => "The email address or the password is not right.",
    notCurrentPassword: () => "This is not your current password.",
    addressTaken: () => "This address already has an account. Sign in with it.",
  },
  zh: {
    signedOut: () => "请先登录。",
    wrongPassword: () => "邮箱地址或密码不正确。",
    notCurrentPassword: () => "这不是你当前的密码。",
    addressTaken: () => "该邮箱已有账号，请直接登录。",
  },
});
