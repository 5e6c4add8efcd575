import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the comments feature. */
export const messages: Translation<typeof en> = {
  label: "评论",
  placeholder: "写下你的评论…",
  hint: "支持 Markdown",
  submit: "发表评论",
  by: "{name} 的评论",
  whole: "展开全文",
  more: "查看后续评论",
  failed: "评论加载失败。",
};
