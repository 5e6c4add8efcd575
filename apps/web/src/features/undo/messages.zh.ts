import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of undo and redo. */
export const messages: Translation<typeof en> = {
  undo: "撤销",
  redo: "重做",
  changed: "已修改 {task}",
  done: { undo: "已撤销修改：{task}", redo: "已重做修改：{task}" },
  nothing: { undo: "没有可撤销的修改", redo: "没有可重做的修改" },
  failed: { undo: "未能撤销修改：{task}", redo: "未能重做修改：{task}" },
  kept: "有 {count, number} 个任务保持不变",
  others: "其余任务：{keys}",
};
