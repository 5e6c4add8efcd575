import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of API tokens. */
export const messages: Translation<typeof en> = {
  title: "API 令牌",
  description: "脚本可以凭令牌以你的身份和角色访问此工作区。",
  columns: {
    name: "名称",
    access: "权限",
    created: "创建时间",
    lastUsed: "最近使用",
    actions: "操作",
  },
  readOnly: "只读",
  readWrite: "读写",
  never: "从未使用",
  none: "暂无令牌",
  noneHint: "创建令牌后，即可在脚本或其他工具中调用 REST API。",
  create: {
    action: "新建令牌",
    title: "新建 API 令牌",
    name: "名称",
    nameHint: "注明用途，例如“发布脚本”。",
    readOnlyHint: "只能读取此工作区的内容，不能修改。",
    submit: "创建令牌",
    token: "令牌",
    tokenHint: "令牌仅显示这一次，请立即复制。使用时请在请求头中加入“Authorization: Bearer …”。",
    lost: "令牌已创建，但无法再次显示。请撤销后重新创建。",
  },
  reference: {
    title: "REST API 参考",
    description: "所有接口及其参数、响应和示例命令。",
    open: "API 参考",
  },
  revoke: {
    action: "撤销",
    named: "撤销“{name}”",
    title: "撤销“{name}”？",
    description: "所有使用此令牌的脚本和工具将立即无法访问。",
    done: "令牌已撤销",
  },
};
