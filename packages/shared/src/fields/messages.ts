import { catalog } from "../i18n/catalog.ts";

/** What is said about a field's values, and about a definition that cannot work. */
export const fieldMessages = catalog({
  en: {
    requiredIn: (status: string) => `This is required in ${status}.`,
    noMatch: (pattern: string) => `Must match the pattern ${pattern}`,
    tooEarly: (date: string) => `Must be ${date} or later.`,
    tooLate: (date: string) => `Must be ${date} or earlier.`,
    unknownField: (key: string, near?: string) =>
      `This project has no field ${JSON.stringify(key)}.${near ? ` Did you mean "${near}"?` : ""}`,
    notForType: (type: string) => `A field of type ${type} does not take this.`,
    crossedBounds: () => "The maximum is less than the minimum.",
    badPattern: (reason: string) =>
      `This pattern cannot be used (${reason}). Look-around and back-references are not supported.`,
    largePattern: (max: number) =>
      `This pattern compiles to more than ${max} instructions. Use smaller repeat counts.`,
    noOptions: () => "Add at least one option.",
    sameOption: () => "Another option has this value.",
    fewOptions: () => "The field has fewer options than this.",
  },
  zh: {
    requiredIn: (status) => `进入“${status}”前必须填写此项。`,
    noMatch: (pattern) => `必须符合格式 ${pattern}`,
    tooEarly: (date) => `不能早于 ${date}。`,
    tooLate: (date) => `不能晚于 ${date}。`,
    unknownField: (key, near) =>
      `此项目没有字段 ${JSON.stringify(key)}。${near ? `是否想输入“${near}”？` : ""}`,
    notForType: (type) => `${type} 类型的字段不支持此设置。`,
    crossedBounds: () => "最大值小于最小值。",
    badPattern: (reason) => `无法使用该正则表达式（${reason}）。不支持环视和反向引用。`,
    largePattern: (max) => `该正则表达式编译后超过 ${max} 条指令，请减少重复次数。`,
    noOptions: () => "请至少添加一个选项。",
    sameOption: () => "已有其他选项使用此值。",
    fewOptions: () => "字段的选项数量少于此值。",
  },
});
