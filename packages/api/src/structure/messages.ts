import { catalog, figure } from "@taskloom/shared";

/** The middle of a longer loop is left out. */
const NAMED = 20;

function chain(keys: string[]): string {
  const named = keys.length > NAMED ? [...keys.slice(0, NAMED - 2), "…", ...keys.slice(-2)] : keys;
  return named.join(" → ");
}

/** What a refusal about sub-tasks, links and moves says. */
export const say = catalog({
  en: {
    ownParent: () => "A task cannot be its own parent.",
    parentLoop: (keys: string[]) =>
      `This would make a loop, each a sub-task of the next: ${chain(keys)}.`,
    tooDeep: (max: number) => `Sub-tasks can be at most ${max} levels deep.`,
    ownLink: () => "A task cannot be linked to itself.",
    blocks: (keys: string[]) => `This would make a loop, each blocking the next: ${chain(keys)}.`,
    duplicates: (keys: string[]) =>
      `This would make a loop, each a duplicate of the next: ${chain(keys)}.`,
    tooManyLinks: (key: string, max: number) => `${key} already has the limit of ${max} links.`,
    tooManyToMove: (max: number) =>
      `At most ${figure(max)} tasks can move at once. Move this one without its sub-tasks.`,
    subtaskNeeds: (key: string, field: string) =>
      `The sub-task ${key} needs a value for ${field} in this project.`,
  },
  zh: {
    ownParent: () => "任务不能是自己的父任务。",
    parentLoop: (keys) => `这会形成循环（前者是后者的子任务）：${chain(keys)}。`,
    tooDeep: (max) => `子任务最多 ${max} 层。`,
    ownLink: () => "任务不能与自己关联。",
    blocks: (keys) => `这会形成循环（前者阻塞后者）：${chain(keys)}。`,
    duplicates: (keys) => `这会形成循环（前者与后者重复）：${chain(keys)}。`,
    tooManyLinks: (key, max) => `${key} 的关联已达到 ${max} 个的上限。`,
    tooManyToMove: (max) => `一次最多移动 ${figure(max)} 个任务。请只移动此任务，不带子任务。`,
    subtaskNeeds: (key, field) => `子任务 ${key} 在此项目中需要填写“${field}”。`,
  },
});
