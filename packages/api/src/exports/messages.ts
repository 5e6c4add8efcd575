import { catalog } from "@taskloom/shared";

/** What a refusal about exports says. */
export const say = catalog({
  en: {
    tooMany: (limit: number) => `You have ${limit} exports under way. Wait for one to finish.`,
  },
  zh: {
    tooMany: (limit) => `你已有 ${limit} 个导出正在进行，请等待其中一个完成。`,
  },
});
