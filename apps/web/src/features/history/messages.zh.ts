import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the history feature. */
export const messages: Translation<typeof en> = {
  title: "动态",
  earlier: "查看更早的动态",
  failed: "动态加载失败。",
  system: "Taskloom",
  compare: "查看改动",
  before: "修改前",
  after: "修改后",
  nothing: "空",
  changes: {
    created: "<b>{actor}</b> 创建了任务",
    filed: "此任务通过<b>收集表单</b>提交",
    deleted: "<b>{actor}</b> 将任务移入了回收站",
    restored: "<b>{actor}</b> 恢复了任务",
    archived: "<b>{actor}</b> 归档了任务",
    unarchived: "<b>{actor}</b> 取消了归档",
    title: "<b>{actor}</b> 将标题从 <b>{from}</b> 改为 <b>{to}</b>",
    description: "<b>{actor}</b> 修改了描述",
    status: "<b>{actor}</b> 将状态从 <b>{from}</b> 改为 <b>{to}</b>",
    prioritySet: "<b>{actor}</b> 将优先级设为 <b>{to}</b>",
    priorityChanged: "<b>{actor}</b> 将优先级从 <b>{from}</b> 改为 <b>{to}</b>",
    priorityCleared: "<b>{actor}</b> 清除了优先级 <b>{from}</b>",
    assigneeSet: "<b>{actor}</b> 将任务指派给 <b>{to}</b>",
    assigneeChanged: "<b>{actor}</b> 将负责人从 <b>{from}</b> 改为 <b>{to}</b>",
    assigneeCleared: "<b>{actor}</b> 移除了负责人 <b>{from}</b>",
    dueSet: "<b>{actor}</b> 将截止日期设为 <b>{to}</b>",
    dueChanged: "<b>{actor}</b> 将截止日期从 <b>{from}</b> 改为 <b>{to}</b>",
    dueCleared: "<b>{actor}</b> 清除了截止日期 <b>{from}</b>",
    fieldSet: "<b>{actor}</b> 将“{field}”设为 <b>{to}</b>",
    fieldChanged: "<b>{actor}</b> 将“{field}”从 <b>{from}</b> 改为 <b>{to}</b>",
    fieldCleared: "<b>{actor}</b> 清除了“{field}”（原为 <b>{from}</b>）",
    labelsAdded: "<b>{actor}</b> 添加了 {count, number} 个标签：<b>{to}</b>",
    labelsRemoved: "<b>{actor}</b> 移除了 {count, number} 个标签：<b>{from}</b>",
  },
};
