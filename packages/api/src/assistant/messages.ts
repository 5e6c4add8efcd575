import { catalog } from "@taskloom/shared";

/** What a refusal about the assistant says. */
export const say = catalog({
  en: { absent: () => "This server has no assistant." },
  zh: { absent: () => "此服务器未启用助手。" },
});
