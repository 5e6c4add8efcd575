import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the recurrence feature. */
export const messages: Translation<typeof en> = {
  never: "不重复",
  schedule: {
    daily: "{count, plural, =1 {每天} other {每 # 天}}",
    weekly: "{count, plural, =1 {每周} other {每 # 周}}的{days}",
    monthly: "{count, plural, =1 {每月} other {每 # 个月的}} {day, selectordinal, other {# 号}}",
    yearly: "{count, plural, =1 {每年} other {每 # 年的}} {date}",
  },
  workdays: "每周一至周五",
  completion: "完成后 {count, number} {unit}",
  units: {
    daily: "{count, plural, other {天}}",
    weekly: "{count, plural, other {周}}",
    monthly: "{count, plural, other {个月}}",
    yearly: "{count, plural, other {年}}",
  },
  every: "间隔",
  unit: "单位",
  basis: "计算方式",
  bases: { schedule: "按计划", completion: "完成后" },
  weekdays: "星期",
  day: "每月几号",
  start: "本次任务的日期",
  next: "之后是 {dates}",
  ifToday: "如果今天完成，下一个任务的截止日期是 {date}。",
  shortMonths: "没有这一天的月份取最后一天。",
  stop: "停止重复",
};
