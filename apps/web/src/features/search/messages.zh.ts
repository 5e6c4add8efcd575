import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the search feature. */
export const messages: Translation<typeof en> = {
  title: "搜索",
  label: "搜索任务",
  results: "搜索结果",
  count: "{count, number} 条结果",
  best: "仅显示最相关的 {count, number} 条，可添加关键词缩小范围",
  start: "搜索所有项目",
  startHint: "输入任务编号，或标题、描述、评论中的文字。",
  none: "没有与“{q}”匹配的任务",
  noneHint: "请检查拼写，或减少关键词。",
  failed: "搜索失败",
  comment: "评论",
  archived: "已归档",
  move: "选择",
  open: "打开",
};
