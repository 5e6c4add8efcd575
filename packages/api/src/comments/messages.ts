import { catalog } from "@taskloom/shared";

/** What a refusal about comments says. */
export const say = catalog({
  en: {
    idTaken: () => "Another comment has this id.",
  },
  zh: {
    idTaken: () => "已有其他评论使用此 ID。",
  },
});
