import { catalog } from "@taskloom/shared";

/** What a refusal about tasks says. */
export const say = catalog({
  en: {
    notFound: (ref: string) => `There is no task ${ref}.`,
    inTrash: (key: string) => `${key} is in the trash.`,
    idTaken: () => "Another task has this id.",
  },
  zh: {
    notFound: (ref) => `任务 ${ref} 不存在。`,
    inTrash: (key) => `${key} 在回收站中。`,
    idTaken: () => "已有其他任务使用此 ID。",
  },
});
