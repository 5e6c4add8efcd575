import { catalog } from "@taskloom/shared";

/** What a refusal about tokens says. */
export const say = catalog({
  en: {
    notYours: () => "You have no such token.",
    unknown: () => "This API token is unknown or revoked.",
  },
  zh: {
    notYours: () => "你没有这个令牌。",
    unknown: () => "此 API 令牌不存在或已被撤销。",
  },
});
