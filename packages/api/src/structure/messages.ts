import { catalog } from "@taskloom/shared";

/** What a refusal about sub-tasks, links and moves says. */
export const say = catalog({
  en: {
    ownParent: () => "A task cannot be its own parent.",
    parentLoop: (keys: string[]) =>
      `This would make a loop, each a sub-task of the next: ${keys.join(" → ")}.`,
    tooDeep: (max: number) => `Sub-tasks can be at most ${max} levels deep.`,
  },
  zh: {
    ownParent: () => "任务不能是自己的父任务。",
    parentLoop: (keys) => `这会形成循环（前者是后者的子任务）：${keys.join(" → ")}。`,
    tooDeep: (max) => `子任务最多 ${max} 层。`,
  },
});
