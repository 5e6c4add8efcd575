import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the sync feature. */
export const messages: Translation<typeof en> = {
  connection: "连接状态",
  reconnecting: "正在重新连接…",
  unsent: "{count, number} 项修改尚未发送",
  copyText: "复制我的内容",
  discard: "丢弃我的内容",
  refused: {
    bulk: "你对 {task}的修改未能保存",
    create: "“{task}”创建失败",
    update: "你对 {task} 的修改未能保存",
    delete: "{task} 删除失败",
    restore: "{task} 恢复失败",
    move: "{task} 未能移动",
    link: "{task} 未能关联",
    unlink: "{task} 的关联未能移除",
    comment: "你对 {task} 的评论未能发表",
    editComment: "你对 {task} 中评论的修改未能保存",
    deleteComment: "{task} 中的评论删除失败",
  },
};
