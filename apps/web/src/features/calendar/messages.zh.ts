import type { Translation } from "../../i18n/translation.ts";
import type { messages as english } from "./messages.ts";

/** Chinese text of the calendar and its feeds. */
export const messages: Translation<typeof english> = {
  today: "今天",
  day: "{day}，{count, number} 个任务",
  more: "还有 {count, number} 个",
  newTaskOn: "在 {day}新建任务",
  nothing: "本月没有到期的任务",
  nothingToday: "这一天没有到期的任务。",
  hint: "按住 Alt 并按方向键，可将此任务移动一天或一周。",
  moved: "{task} 已移至 {day}。",
  keys: {
    left: "前一天",
    right: "后一天",
    up: "前一周",
    down: "后一周",
    create: "在这一天新建任务",
  },
  move: { left: "提前一天", right: "推后一天", up: "提前一周", down: "推后一周" },
  feeds: {
    title: "日历订阅",
    description:
      "在 Google 日历、Outlook 或 Apple 日历中显示截止日期。订阅以你的身份读取，且仅你自己可见。",
    subscribe: "在日历应用中订阅",
    new: "新建订阅",
    source: "任务",
    project: "项目：{name}",
    view: "视图：{name}",
    gone: "已不可用的项目或视图",
    submit: "创建订阅",
    address: "订阅地址",
    addressHint:
      "请在日历应用中添加此订阅。任何持有此地址的人都能看到这些任务的标题，且地址只显示这一次。可在设置中撤销。",
    lost: "订阅已创建，但未收到地址。请撤销后重新创建。",
    none: "还没有订阅",
    noneHint: "可以为你的任务、某个项目或视图创建订阅。",
    created: "创建时间",
    lastUsed: "上次读取",
    never: "从未",
    actions: "操作",
    revoke: "撤销",
    revokeNamed: "撤销“{name}”",
    revokeHint: "使用此地址的日历将立即停止更新。",
    revoked: "订阅已撤销",
  },
};
