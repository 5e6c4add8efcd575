import { catalog } from "@taskloom/shared";

/** What a refusal about labels says. */
export const say = catalog({
  en: {
    nameTaken: (name: string) => `There is already a label named ${name}.`,
    notFound: () => "There is no such label.",
  },
  zh: {
    nameTaken: (name) => `已有名为 ${name} 的标签。`,
    notFound: () => "该标签不存在。",
  },
});
