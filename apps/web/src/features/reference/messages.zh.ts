import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the API reference. */
export const messages: Translation<typeof en> = {
  title: "API 参考",
  search: "查找接口",
  none: "没有这样的接口",
  noneHint: "请试试路径中的词，例如“tasks”。",
  groups: "接口分组",
  basics: "基本用法",
  errorBody: "错误响应体",
  roles: "适用角色",
  example: "示例",
  copy: "复制命令",
  copied: "命令已复制",
  parameters: "参数",
  body: "请求体",
  bytes: "原始字节。",
  answer: "响应 {status}",
  otherAnswers: "其他响应",
  required: "必填",
  optional: "可能不存在",
  places: { path: "路径参数", query: "查询参数", header: "请求头" },
  notes: {
    default: "默认 {value}",
    minimum: "最小 {value}",
    maximum: "最大 {value}",
    maxLength: "最多 {value} 个字符",
    maxItems: "最多 {value} 项",
  },
};
