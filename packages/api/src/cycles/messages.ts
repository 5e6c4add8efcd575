import { catalog } from "@taskloom/shared";

/** What a refusal about cycles says. */
export const say = catalog({
  en: {
    notFound: (project: string, cycle: string) =>
      /^\d/.test(cycle) ? `${project} has no cycle ${cycle}.` : `${project} has no ${cycle} cycle.`,
    finished: (number: number) => `Cycle ${number} is finished. Choose one that is still open.`,
    datesFixed: (number: number) => `Cycle ${number} is finished, so its dates cannot change.`,
    notStarted: (number: number) => `Cycle ${number} has not started yet.`,
    backwards: () => "A cycle cannot end before it starts.",
    inThePast: () => "The last day must be today or later.",
    tooLong: (days: number) => `A cycle can last at most ${days} days.`,
    overlap: (number: number, startsOn: string, endsOn: string) =>
      `These dates overlap cycle ${number}, which runs from ${startsOn} to ${endsOn}.`,
    tooMany: (max: number) => `A project can have at most ${max} cycles that are not finished.`,
    tooFull: (max: string) =>
      `A cycle with more than ${max} tasks cannot be deleted. Take some out of it first.`,
  },
  zh: {
    notFound: (project, cycle) =>
      `${project} 没有${{ current: "当前周期", next: "下一周期" }[cycle] ?? `周期 ${cycle}`}。`,
    finished: (number) => `周期 ${number} 已结束，请选择尚未结束的周期。`,
    datesFixed: (number) => `周期 ${number} 已结束，不能再修改日期。`,
    notStarted: (number) => `周期 ${number} 尚未开始。`,
    backwards: () => "结束日期不能早于开始日期。",
    inThePast: () => "结束日期不能早于今天。",
    tooLong: (days) => `一个周期最长 ${days} 天。`,
    overlap: (number, startsOn, endsOn) => `日期与周期 ${number}（${startsOn} 至 ${endsOn}）重叠。`,
    tooMany: (max) => `一个项目最多有 ${max} 个未结束的周期。`,
    tooFull: (max) => `任务超过 ${max} 个的周期不能删除，请先移出部分任务。`,
  },
});
