import { catalog } from "@taskloom/shared";

/** What an undo says about what it cannot put back. */
export const say = catalog({
  en: {
    unknown: () => "You have made no change with this id.",
    notTasks: () => "Only a change to tasks can be undone.",
    changedBy: (key: string, name: string) => `${name} has changed ${key} since.`,
    changed: (key: string) => `${key} has been changed since.`,
    gone: (key: string) => `${key} has been deleted since.`,
    refused: (key: string, reason: string) => `${key}: ${reason}`,
    labelGone: (name: string) => `There is no label “${name}” any more.`,
    fieldChanged: (key: string) => `The field ${key} has been changed or deleted.`,
  },
  zh: {
    unknown: () => "你没有使用此 ID 的更改。",
    notTasks: () => "只能撤销对任务的更改。",
    changedBy: (key, name) => `${name} 此后修改过 ${key}。`,
    changed: (key) => `${key} 此后已被修改。`,
    gone: (key) => `${key} 此后已被删除。`,
    refused: (key, reason) => `${key}：${reason}`,
    labelGone: (name) => `标签“${name}”已不存在。`,
    fieldChanged: (key) => `字段 ${key} 已被修改或删除。`,
  },
});
