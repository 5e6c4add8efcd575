import { catalog } from "@taskloom/shared";

/** What a refusal about projects says. */
export const say = catalog({
  en: {
    notFound: (key: string) => `There is no project ${key}.`,
    inTrash: (key: string) => `The project ${key} is in the trash.`,
    keyInTrash: (key: string) =>
      `A project in the trash has the key ${key}. Restore it, or empty the trash.`,
    keyTaken: (key: string) => `Another project has the key ${key}.`,
  },
  zh: {
    notFound: (key) => `项目 ${key} 不存在。`,
    inTrash: (key) => `项目 ${key} 在回收站中。`,
    keyInTrash: (key) => `回收站中有项目使用了标识 ${key}，请恢复它或清空回收站。`,
    keyTaken: (key) => `已有其他项目使用标识 ${key}。`,
  },
});

/** What a new project calls the status of each category, in its creator's language. */
export const firstStatusName = catalog({
  en: {
    backlog: () => "Backlog",
    unstarted: () => "Todo",
    started: () => "In progress",
    completed: () => "Done",
    canceled: () => "Canceled",
  },
  zh: {
    backlog: () => "待规划",
    unstarted: () => "待办",
    started: () => "进行中",
    completed: () => "已完成",
    canceled: () => "已取消",
  },
});
