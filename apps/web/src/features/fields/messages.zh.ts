import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the fields feature. */
export const messages: Translation<typeof en> = {
  title: "字段",
  yes: "是",
  no: "否",
  empty: "未填写",
  choose: "请选择…",
  required: "必填",
  clear: "清除{field}",
  edit: "编辑{field}",
  open: "打开 {value}",
  calendar: "从日历中选择{field}",
  more: "+{count, number}",
  showAll: "显示全部 {count, number} 个字段",
  showFewer: "收起字段",
  refused: "“{field}”未更改",
  reading: {
    question: "你指的是哪一个？",
    unanswered: "此内容有多种理解方式，请选择一种。",
    decimals:
      "{digits, plural, =0 {{currency} 金额不能有小数。} other {{currency} 金额最多有 # 位小数。}}",
    digits: "位数过多，无法精确保存。",
  },
  flagged: {
    short: "不再符合此字段的要求",
    was: "<b>{value}</b> 不再符合此字段的要求。",
    otherUnit: "填写时，此字段的类型或币种与现在不同。",
  },
  prompt: {
    title: "进入“{status}”前需填写",
    submit: "移至“{status}”",
  },
};
