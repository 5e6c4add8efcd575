import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the sync feature. */
export const messages: Translation<typeof en> = {
  connection: "连接状态",
  reconnecting: "正在重新连接…",
  unsent: "{count, number} 项修改尚未发送",
  copyText: "复制我的内容",
  discard: "丢弃",
  offline: "离线",
  review: "查看",
  sendAgain: "重新发送",
  restoreAndSend: "恢复任务并发送",
  openInForm: "在表单中打开",
  yourText: "你的内容",
  tooOld: "此修改已等待超过四周，请确认是否仍然需要。",
  storage: {
    edits: "浏览器存储已满或被禁用。修改发送完成前，请不要关闭此标签页。",
    seen: "浏览器存储已满或被禁用，无法保存任务供离线使用。",
  },
  overlap: {
    notice: "你对此描述的修改尚未保存。",
    passage: "第 {number, number} 处冲突",
    mine: "你的",
    theirs: "对方的",
    both: "两者都保留",
    removed: "已删除",
    result: "将要保存的描述",
    choose: "请为每处冲突选择要保留的内容。",
    save: "保存描述",
  },
  signOut: {
    title: "退出登录并丢弃未发送的内容？",
    description: "有 {count, number} 项修改或草稿只保存在此浏览器中，退出登录会将其清除。",
    confirm: "丢弃并退出登录",
  },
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
