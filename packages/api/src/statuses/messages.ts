import { catalog } from "@taskloom/shared";

/** What a refusal about statuses says. */
export const say = catalog({
  en: {
    notFound: (project: string, key: string) => `${project} has no status ${key}.`,
    nameTaken: () => "Another status of this project has this name.",
    tooMany: (max: number) => `A project can have at most ${max} statuses.`,
    keyTaken: (key: string) => `Another status has the key ${key}.`,
    lastStatus: () => "A project needs at least one status.",
    tooManyToMove: (limit: string) =>
      `At most ${limit} tasks can move at once. Rename this status instead, or move some first.`,
    chooseTarget: () => "Choose another status for the tasks that are in this one.",
  },
  zh: {
    notFound: (project, key) => `${project} 没有状态 ${key}。`,
    nameTaken: () => "此项目中已有同名状态。",
    tooMany: (max) => `一个项目最多可有 ${max} 个状态。`,
    keyTaken: (key) => `已有其他状态使用标识 ${key}。`,
    lastStatus: () => "项目至少需要一个状态。",
    tooManyToMove: (limit) =>
      `一次最多移动 ${limit} 个任务。请改为重命名此状态，或先移走部分任务。`,
    chooseTarget: () => "请为此状态中的任务选择另一个状态。",
  },
});
