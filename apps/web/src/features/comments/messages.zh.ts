import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the comments feature. */
export const messages: Translation<typeof en> = {
  label: "评论",
  placeholder: "写下你的评论…",
  submit: "发表评论",
  by: "{name} 的评论",
  edited: "（已编辑）",
  actions: "评论操作",
  edit: "编辑",
  editLabel: "编辑你的评论",
  save: "保存",
  delete: "删除",
  confirmTitle: "删除这条评论？",
  confirmText: "所有人都将看不到这条评论，且无法恢复。",
  whole: "展开全文",
  more: "查看后续评论",
  failed: "评论加载失败。",
};
