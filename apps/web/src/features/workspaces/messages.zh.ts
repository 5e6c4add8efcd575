import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of workspaces. */
export const messages: Translation<typeof en> = {
  new: "新建工作区",
  switch: "切换工作区",
  switchFrom: "{name}：切换工作区",
  name: "工作区名称",
  address: "访问地址",
  create: {
    title: "创建工作区",
    description: "每个工作区都有独立的项目、成员和标签。",
    addressHint: "工作区的网址将是 {url}",
    submit: "创建工作区",
    back: "返回",
    notAllowed: "你的账号无权创建工作区，请联系所有者创建后邀请你加入。",
  },
  none: {
    title: "你还没有加入工作区",
    description: "当前登录的账号是 {email}。请向同事索取邀请链接，加入他们的工作区。",
  },
  noAccess: {
    title: "未找到工作区",
    description: "该工作区不存在，或你不是其成员。请检查链接，或请同事邀请你加入。",
    action: "前往我的工作区",
  },
  settings: {
    title: "工作区",
    description: "这些信息对工作区的所有成员可见。",
    readOnly: "只有所有者和管理员可以修改。",
    addressHint: "访问地址固定不变，以保证链接始终有效。",
    saved: "工作区已保存",
  },
};
