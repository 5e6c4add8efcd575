import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the primitives, and words that many features share. */
export const messages: Translation<typeof en> = {
  pageTitle: "{title} · Taskloom",
  cancel: "取消",
  close: "关闭",
  save: "保存",
  done: "完成",
  undo: "撤销",
  reload: "重新加载",
  partMissing: "Taskloom 的部分内容未能加载，可能是因为已升级。",
  retry: "重试",
  loading: "加载中",
  copy: "复制",
  copied: "已复制",
  copyByHand: "浏览器未允许复制，请选中文本后手动复制。",
  dismiss: "关闭提示",
  notifications: "通知",
  openSidebar: "打开侧边栏",
  noMatches: "没有匹配项",
  moreMatches: "还有 {count, number} 项，继续输入可缩小范围。",
  create: "创建“{name}”",
  justNow: "刚刚",
  errorTitle: "出错了",
  unexpected: "操作失败，请重试。如果问题反复出现，请刷新页面。",
  unavailable: "无法连接到 Taskloom，请检查网络后重试。",
};
