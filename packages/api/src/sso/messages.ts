import { catalog } from "@taskloom/shared";

/** What a refusal about single sign-on says. */
export const say = catalog({
  en: {
    absent: () => "This server has no single sign-on.",
    unavailable: (name: string) =>
      `${name} cannot be reached. Try again in a moment, or use your password if you have one.`,
  },
  zh: {
    absent: () => "此服务器未启用单点登录。",
    unavailable: (name) => `无法连接 ${name}。请稍后重试；如果你有密码，也可以用密码登录。`,
  },
});
