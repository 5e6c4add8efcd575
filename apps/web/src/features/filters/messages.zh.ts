import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the filters feature. */
export const messages: Translation<typeof en> = {
  add: "筛选",
  by: "筛选字段",
  active: "筛选条件",
  clear: "清除筛选",
  remove: "移除筛选条件：{field}",
  operator: "{field}：{operator}",
  choose: "请选择…",
  invert: "取反",
  not: "{operator}（取反）",
  words: "文本",
  advanced: "高级",
  operators: {
    is: "是",
    isNot: "不是",
    contains: "包含",
    containsNot: "不包含",
    before: "早于",
    until: "不晚于",
    after: "晚于",
    from: "不早于",
  },
  presets: {
    past: "今天之前",
    next: "{days, number} 天内",
    last: "最近 {days, number} 天",
  },
  value: {
    text: "输入文本",
    number: "输入数字",
    date: "输入日期",
    ambiguous: "你指的是哪一个？",
    notADate: "这不是有效的日期。",
    notANumber: "这不是有效的数字。",
  },
  text: {
    toggle: "以文本编辑",
    label: "筛选表达式",
    suggestions: "建议",
    fix: "改为 {suggestion}",
  },
};
