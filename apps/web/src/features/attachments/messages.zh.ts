import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of attachments. */
export const messages: Translation<typeof en> = {
  title: "附件",
  add: "添加附件",
  drop: "松开即可添加附件",
  uploading: "正在上传 {name}",
  cancel: "取消上传 {name}",
  remove: "移除 {name}",
  delete: "删除 {name}",
  deleted: "附件已移至回收站",
  download: "下载",
  previous: "上一个",
  next: "下一个",
  noPreview: "无法预览此文件",
  noPreviewHint: "请下载后用其他程序打开。",
  notLoaded: "附件加载失败。",
  failed: "未能添加 {name}",
  cancelled: "上传已取消。",
  tooLarge: "单个文件不能超过 {megabytes, number} MB。",
  proxyLimit: "Taskloom 前面的代理拒绝了这么大的文件。",
  unanswered: "无法发送。请检查网络连接，并确认选择的是文件而不是文件夹。",
};
