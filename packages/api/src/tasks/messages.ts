import { catalog } from "@taskloom/shared";

/** What a refusal about tasks says. */
export const say = catalog({
  en: {
    notFound: (ref: string) => `There is no task ${ref}.`,
    inTrash: (key: string) => `${key} is in the trash.`,
    idTaken: () => "Another task has this id.",
    bulkRefused: (key: string, reason: string) =>
      `No task was changed, because of ${key}. ${reason}`,
    bulkTooLarge: (megabytes: number) =>
      `This would write more than ${megabytes} MB. Change fewer tasks at a time.`,
    baseAlone: () => "Give baseDescription together with description.",
    overlap: (key: string) =>
      `Someone else changed the same part of the description of ${key} meanwhile.`,
    mergedTooLong: (key: string) =>
      `Together with what someone else wrote meanwhile, the description of ${key} is too long.`,
    stale: (key: string, current: number, given: number) =>
      `${key} is at version ${current}, not ${given}. Read it again before changing it.`,
  },
  zh: {
    notFound: (ref) => `任务 ${ref} 不存在。`,
    inTrash: (key) => `${key} 在回收站中。`,
    idTaken: () => "已有其他任务使用此 ID。",
    bulkRefused: (key, reason) => `由于 ${key}，所有任务均未修改。${reason}`,
    bulkTooLarge: (megabytes) => `此次写入将超过 ${megabytes} MB，请减少单次修改的任务数量。`,
    baseAlone: () => "baseDescription 必须与 description 一起提供。",
    overlap: (key) => `其他人在此期间修改了 ${key} 描述中的同一处内容。`,
    mergedTooLong: (key) => `与其他人在此期间写入的内容合并后，${key} 的描述过长。`,
    stale: (key, current, given) =>
      `${key} 的当前版本是 ${current}，而不是 ${given}。请重新读取后再修改。`,
  },
});
