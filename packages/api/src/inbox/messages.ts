import { catalog, figure, type WatchedProperty } from "@taskloom/shared";

const PROPERTIES: Record<WatchedProperty, { en: string; zh: string }> = {
  status: { en: "status", zh: "状态" },
  assignee: { en: "assignee", zh: "负责人" },
  priority: { en: "priority", zh: "优先级" },
  due: { en: "due date", zh: "截止日期" },
  title: { en: "title", zh: "标题" },
  description: { en: "description", zh: "描述" },
  labels: { en: "labels", zh: "标签" },
  fields: { en: "custom fields", zh: "自定义字段" },
  estimate: { en: "estimate", zh: "估算" },
  cycle: { en: "cycle", zh: "周期" },
  parent: { en: "parent task", zh: "父任务" },
  project: { en: "project", zh: "项目" },
  recurrence: { en: "recurrence", zh: "重复规则" },
  archived: { en: "archive state", zh: "归档状态" },
};

function list(changes: WatchedProperty[], language: "en" | "zh"): string {
  return new Intl.ListFormat(language).format(changes.map((name) => PROPERTIES[name][language]));
}

/** What mail about notifications says. */
export const say = catalog({
  en: {
    assigned: (actor: string) => `${actor} assigned it to you`,
    mentioned: (actor: string) => `${actor} mentioned you`,
    commented: (actor: string) => `${actor} commented`,
    changed: (actor: string, changes: WatchedProperty[]) =>
      `${actor} changed the ${list(changes, "en")}`,
    due: (day: string) => `Due on ${day}`,
    several: (count: number, workspace: string) => `${figure(count)} notifications in ${workspace}`,
    newest: (count: number) => `These are the newest ${count}.`,
    openInbox: () => "Open your inbox",
    settings: () => "Choose what you get by mail",
  },
  zh: {
    assigned: (actor) => `${actor} 将任务分配给了你`,
    mentioned: (actor) => `${actor} 提到了你`,
    commented: (actor) => `${actor} 发表了评论`,
    changed: (actor, changes) => `${actor} 修改了${list(changes, "zh")}`,
    due: (day) => `${day} 到期`,
    several: (count, workspace) => `${workspace} 中有 ${figure(count)} 条通知`,
    newest: (count) => `以下是最新的 ${count} 条。`,
    openInbox: () => "打开收件箱",
    settings: () => "选择要通过邮件接收的通知",
  },
});
