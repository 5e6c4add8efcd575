import { catalog } from "@taskloom/shared";

/** What a refusal about insights says. */
export const say = catalog({
  en: {
    backwards: () => "The range cannot end before it starts.",
    tooManyPeriods: (max: number) =>
      `A range can have at most ${max} periods. Choose fewer days, or a longer interval.`,
  },
  zh: {
    backwards: () => "结束日期不能早于开始日期。",
    tooManyPeriods: (max) => `时间范围最多包含 ${max} 个时段，请缩短范围或使用更长的间隔。`,
  },
});
