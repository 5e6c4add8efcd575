import { catalog } from "@taskloom/shared";

/** What a refusal about tasks says. */
export const say = catalog({
  en: {
    notFound: (ref: string) => `There is no task ${ref}.`,
    inTrash: (key: string) => `${key} is in the trash.`,
    idTaken: () => "Another task has this id.",
    stale: (key: string, current: number, given: number) =>
      `${key} is at version ${current}, not ${given}. Read it again before changing it.`,
  },
  zh: {
    notFound: (ref) => `任务 ${ref} 不存在。`,
    inTrash: (key) => `${key} 在回收站中。`,
    idTaken: () => "已有其他任务使用此 ID。",
    stale: (key, current, given) =>
      `${key} 的当前版本是 ${current}，而不是 ${given}。请重新读取后再修改。`,
  },
});
