import { catalog } from "@taskloom/shared";

/** What a refusal about webhooks says. */
export const say = catalog({
  en: {
    notFound: () => "There is no such webhook.",
    noDelivery: (days: number) => `There is no such delivery. They are kept for ${days} days.`,
    tooMany: (max: number) => `A workspace can have at most ${max} webhooks.`,
  },
  zh: {
    notFound: () => "该 Webhook 不存在。",
    noDelivery: (days) => `该投递记录不存在。投递记录仅保留 ${days} 天。`,
    tooMany: (max) => `一个工作区最多只能有 ${max} 个 Webhook。`,
  },
});
