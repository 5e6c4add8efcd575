import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the frame around every page. */
export const messages: Translation<typeof en> = {
  home: "返回 Taskloom 首页",
  skip: "跳到主要内容",
  sidebar: "侧边栏",
  navigation: "工作区",
  newTask: "新建任务",
  myTasks: "我的任务",
  projects: "项目",
  importTasks: "导入任务",
  newProject: "新建项目",
  noProjects: "暂无项目",
  trash: "回收站",
  account: "账号",
  accountOf: "{name}：账号",
  themeOption: "主题：{theme}",
  settings: {
    title: "设置",
    pageTitle: "{page} · 设置",
    general: "常规",
    members: "成员",
    labels: "标签",
    profile: "个人资料",
    notifications: "通知",
    import: "导入",
    webhooks: "Webhook",
    calendar: "日历订阅",
    tokens: "API 令牌",
  },
  notFound: {
    title: "页面不存在",
    description: "链接可能有误，或页面已被移动。",
  },
};
