import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the editor. */
export const messages: Translation<typeof en> = {
  hint: "支持 Markdown",
  source: "编辑 Markdown 源码",
  tooLong: "内容较长，已改用 Markdown 源码编辑。",
  toolbar: "格式",
  tools: {
    bold: "加粗",
    italic: "斜体",
    strike: "删除线",
    code: "行内代码",
    link: "链接",
    heading: "小标题",
    bullets: "无序列表",
    numbers: "有序列表",
    checklist: "检查清单",
    quote: "引用",
    codeBlock: "代码块",
    table: "表格",
    mention: "提及成员",
    task: "引用任务",
    file: "插入图片或文件",
  },
  table: {
    addRow: "添加行",
    addColumn: "添加列",
    deleteRow: "删除行",
    deleteColumn: "删除列",
    deleteTable: "删除表格",
  },
  link: {
    address: "链接地址",
    apply: "确定",
    remove: "移除链接",
    invalid: "请输入网址或邮箱地址。",
  },
  people: "成员",
  tasks: "任务",
  findTask: "输入任务编号或标题",
  searching: "正在搜索…",
  searchFailed: "任务搜索失败。",
  uploading: "正在上传…",
  uploadingFile: "正在上传 {name}…",
  uploadFailed: "{name} 上传失败",
  waitForUpload: "文件仍在上传，请稍后再发送。",
};
