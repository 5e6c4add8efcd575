import { catalog } from "@taskloom/shared";

/** What a refusal about fields says. */
export const say = catalog({
  en: {
    notFound: (project: string, key: string) => `${project} has no field ${key}.`,
    keyTaken: (key: string) => `Another field has the key ${key}.`,
    keyInTrash: (key: string) =>
      `A field in the trash has the key ${key}. Restore it, or choose another key.`,
    tooMany: (max: number) => `A project can have at most ${max} fields.`,
  },
  zh: {
    notFound: (project, key) => `${project} 没有字段 ${key}。`,
    keyTaken: (key) => `已有其他字段使用标识 ${key}。`,
    keyInTrash: (key) => `回收站中有字段使用了标识 ${key}，请恢复它或换一个标识。`,
    tooMany: (max) => `一个项目最多可有 ${max} 个字段。`,
  },
});
