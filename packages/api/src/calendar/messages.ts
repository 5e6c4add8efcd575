import { catalog } from "@taskloom/shared";

/** What a feed is called, and what a refusal about one says. */
export const say = catalog({
  en: {
    myTasks: () => "My tasks",
    unknown: () => "There is no such calendar feed. It may have been revoked.",
    both: () => "A feed is of a project or of a view, not of both.",
    tooMany: (max: number) => `You can have ${max} calendar feeds. Revoke one first.`,
  },
  zh: {
    myTasks: () => "我的任务",
    unknown: () => "此日历订阅不存在，可能已被撤销。",
    both: () => "订阅只能针对项目或视图中的一种。",
    tooMany: (max) => `每人最多可有 ${max} 个日历订阅，请先撤销一个。`,
  },
});
