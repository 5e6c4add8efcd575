import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of members and roles. */
export const messages: Translation<typeof en> = {
  title: "成员",
  description: "共有 {count, number} 人可以访问此工作区。",
  search: "搜索姓名或邮箱",
  columns: { name: "姓名", email: "邮箱", role: "角色", joined: "加入时间", actions: "操作" },
  you: "我",
  noMatches: "没有匹配的成员",
  noMatchesHint: "请检查输入是否有误，或试试搜索邮箱地址的一部分。",
  range: "第 {from, number}–{to, number} 位，共 {total, number} 位",
  previous: "上一页",
  next: "下一页",
  roles: { owner: "所有者", admin: "管理员", editor: "编辑者", viewer: "查看者" },
  roleHints: {
    owner: "拥有全部权限，可将其他成员设为所有者。",
    admin: "可管理项目、成员和工作区设置。",
    editor: "可创建和编辑任务、评论及标签。",
    viewer: "可查看全部内容，但不能修改。",
  },
  roleOf: "{name} 的角色：{role}",
  roleChanged: "已将 {name} 的角色改为{role}",
  stepDown: {
    title: "将自己的角色改为{role}？",
    description: "你将立即失去部分权限，且只能由其他人为你恢复。",
    confirm: "更改角色",
  },
  remove: {
    action: "移除 {name}",
    title: "移除 {name}？",
    description: "该成员将立即失去访问权限，其 API 令牌也会失效。相关任务和评论将保留。",
    confirm: "移除",
    done: "已移除 {name}",
  },
  match: {
    title: "没有账号的人",
    description: "导入时按姓名保留。使用相同邮箱加入的人会自动获得其任务和评论。",
    to: "匹配到成员",
    some: "显示 {shown, number} 位，共 {total, number} 位",
    question: "{name} 和 {member} 是同一个人吗？",
    effect: "其任务和评论将转给 {member}，以后的导入也是如此。此操作无法撤销。",
    confirm: "匹配",
    done: "已将 {name} 匹配到 {member}",
  },
  leave: {
    action: "退出工作区",
    title: "退出“{name}”？",
    description: "退出后需要重新获得邀请才能加入。你的任务和评论将保留。",
    lastOwner: "你是唯一的所有者。退出前，请先将其他成员设为所有者。",
  },
};
