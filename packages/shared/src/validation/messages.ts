import { catalog, figure } from "../i18n/catalog.ts";

const KINDS: Record<string, { en: string; zh: string }> = {
  string: { en: "text", zh: "文本" },
  number: { en: "a number", zh: "数字" },
  int: { en: "a whole number", zh: "整数" },
  boolean: { en: "true or false", zh: "布尔值（true 或 false）" },
  array: { en: "a list", zh: "列表" },
  object: { en: "an object", zh: "对象" },
  record: { en: "an object", zh: "对象" },
};

const LISTED_VALUES = 20;

function list(values: readonly string[], separator: string): string {
  return (
    values.slice(0, LISTED_VALUES).join(separator) + (values.length > LISTED_VALUES ? " …" : "")
  );
}

/** What a person reads when a value is refused, whichever way it came in. */
export const messages = catalog({
  en: {
    required: () => "This is required.",
    expected: (kind: string) => `Must be ${KINDS[kind]?.en ?? kind}.`,
    tooLong: (max: number) => `Use at most ${figure(max)} characters.`,
    tooShort: (min: number) => `Use at least ${figure(min)} characters.`,
    tooMany: (max: number) => `Give at most ${figure(max)} ${max === 1 ? "item" : "items"}.`,
    tooFew: (min: number) => `Give at least ${figure(min)} ${min === 1 ? "item" : "items"}.`,
    tooBig: (max: number | string) => `Must be at most ${figure(max)}.`,
    tooSmall: (min: number | string) => `Must be at least ${figure(min)}.`,
    oneOf: (values: readonly string[]) => `Must be one of: ${list(values, ", ")}.`,
    unknownProperty: (name: string, near?: string) =>
      near
        ? `Unknown property ${JSON.stringify(name)}. Did you mean "${near}"?`
        : `The property ${JSON.stringify(name)} is unknown, or cannot be set here.`,
    invalid: () => "This value is not valid.",
    nul: () => "Remove the NUL character (U+0000): it cannot be stored.",
    surrogate: () => "The text holds half of a Unicode character (a lone surrogate).",
    email: () => "Enter an email address, such as ana@example.com.",
    url: () => "Enter a web address that starts with https:// or http://.",
    urlLogin: () => "Leave the user name and password out of the address.",
    date: () => "Enter a real calendar date as YYYY-MM-DD.",
    minorUnits: () => "Must be a whole number of minor units, such as 1250 for 12.50.",
    currency: () => "Enter a three-letter currency code, such as USD.",
    id: () => "Must be a UUID.",
    slug: () => "Use 1 to 48 lower-case letters, digits and hyphens, with no hyphen at either end.",
    reservedSlug: () => "This address is used by Taskloom itself. Choose another.",
    projectKey: () => "Use 1 to 10 letters and digits, starting with a letter, such as ENG.",
    statusKey: () => "Use 1 to 48 lower-case letters, digits and underscores.",
    fieldKey: () => "Use 1 to 48 letters, digits and underscores, starting with a letter.",
    reservedKey: () => "JavaScript gives this name a meaning of its own. Choose another.",
    taskRef: () => "Must be a task key, such as ENG-12, or a task id.",
    estimate: () => "Use at most two decimal places.",
    personRef: () => "Must be a person's email address or id.",
    stranger: (ref: string) => `${ref} is not in this workspace.`,
    rank: () => "Must be an order key, as in another task's rank.",
    weekdays: () => "Only a weekly rule on a schedule has weekdays.",
    dayOfMonth: () => "Only a monthly or yearly rule on a schedule has a day of the month.",
    cycleRef: () => "Must be a cycle's number, current or next.",
  },
  zh: {
    required: () => "此项为必填项。",
    expected: (kind) => `必须是${KINDS[kind]?.zh ?? kind}。`,
    tooLong: (max) => `最多 ${figure(max)} 个字符。`,
    tooShort: (min) => `至少需要 ${figure(min)} 个字符。`,
    tooMany: (max) => `最多 ${figure(max)} 项。`,
    tooFew: (min) => `至少需要 ${figure(min)} 项。`,
    tooBig: (max) => `不能大于 ${figure(max)}。`,
    tooSmall: (min) => `不能小于 ${figure(min)}。`,
    oneOf: (values) => `必须是以下之一：${list(values, "、")}。`,
    unknownProperty: (name, near) =>
      near
        ? `未知属性 ${JSON.stringify(name)}。是否想输入“${near}”？`
        : `属性 ${JSON.stringify(name)} 不存在，或不能在此设置。`,
    invalid: () => "该值无效。",
    nul: () => "请删除 NUL 字符（U+0000），它无法保存。",
    surrogate: () => "文本中含有不完整的 Unicode 字符（孤立代理项）。",
    email: () => "请输入邮箱地址，例如 ana@example.com。",
    url: () => "请输入以 https:// 或 http:// 开头的网址。",
    urlLogin: () => "地址中不能包含用户名和密码。",
    date: () => "请按 YYYY-MM-DD 格式输入真实存在的日期。",
    minorUnits: () => "必须是以最小货币单位表示的整数，例如 12.50 写作 1250。",
    currency: () => "请输入三个字母的货币代码，例如 CNY。",
    id: () => "必须是 UUID。",
    slug: () => "请使用 1 到 48 个小写字母、数字或连字符，首尾不能是连字符。",
    reservedSlug: () => "该地址由 Taskloom 自身使用，请换一个。",
    projectKey: () => "请使用 1 到 10 个字母或数字，并以字母开头，例如 ENG。",
    statusKey: () => "请使用 1 到 48 个小写字母、数字或下划线。",
    fieldKey: () => "请使用 1 到 48 个字母、数字或下划线，并以字母开头。",
    reservedKey: () => "该名称在 JavaScript 中有特殊含义，请换一个。",
    taskRef: () => "必须是任务编号（例如 ENG-12）或任务 ID。",
    estimate: () => "最多保留两位小数。",
    personRef: () => "必须是成员的邮箱地址或 ID。",
    stranger: (ref) => `${ref} 不在此工作区中。`,
    rank: () => "必须是排序键，格式与其他任务的 rank 相同。",
    weekdays: () => "只有按计划每周重复的规则才能指定星期。",
    dayOfMonth: () => "只有按计划每月或每年重复的规则才能指定几号。",
    cycleRef: () => "必须是周期编号、current 或 next。",
  },
});

type Messages = typeof messages;

/** The messages that need no arguments, which a schema can name in `rule`. */
export type RuleName = {
  [Name in keyof Messages]: Messages[Name] extends () => string ? Name : never;
}[keyof Messages];

/**
 * The options of a `refine` that names its message and does not spell it, so that the
 * wording is chosen when the value is parsed.
 */
export function rule(name: RuleName): { params: { rule: RuleName }; abort: true } {
  return { params: { rule: name }, abort: true };
}
