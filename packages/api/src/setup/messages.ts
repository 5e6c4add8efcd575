import { catalog } from "@taskloom/shared";

/** What a refusal about set-up says. */
export const say = catalog({
  en: {
    alreadySetUp: () => "This server has already been set up. Sign in instead.",
    badLink: () => "This set-up link is not valid. Open the one that the server printed.",
  },
  zh: {
    alreadySetUp: () => "此服务器已完成初始化，请直接登录。",
    badLink: () => "初始化链接无效，请打开服务器启动时显示的链接。",
  },
});
