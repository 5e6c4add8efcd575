import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the labels feature. */
export const messages: Translation<typeof en> = {
  title: "标签",
  description: "标签由所有项目共用。在任务中输入新的名称也可以创建标签。",
  readOnly: "标签由所有项目共用，编辑者、管理员和所有者可以修改。",
  badName: "标签不能使用该名称",
  newName: "新标签",
  add: "添加标签",
  nameOf: "“{name}”的名称",
  colorOf: "“{name}”的颜色",
  delete: "删除“{name}”",
  deleted: "标签“{name}”已移入回收站",
  empty: "暂无标签",
  emptyHint: "使用“缺陷”“设计”等标签，可以跨项目归类任务。",
};
