import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the trash feature. */
export const messages: Translation<typeof en> = {
  title: "回收站",
  tasks: "任务",
  projects: "项目",
  labels: "标签",
  fields: "字段",
  attachments: "附件",
  restore: "恢复",
  restoreNamed: "恢复“{name}”",
  restored: "已恢复“{name}”",
  more: "显示更多任务",
  nothing: "回收站是空的",
  nothingHint: "已删除的任务、项目、标签、字段和附件会保留在这里，直到被恢复或回收站被清空。",
  failed: "回收站加载失败",
  empty: "清空回收站",
  confirm: "清空回收站？",
  confirmHint:
    "其中的所有内容都将被永久删除，包括已删除字段的值、已删除项目中的任务及其全部评论和附件。此操作无法撤销。",
  emptied: "回收站已清空",
};
