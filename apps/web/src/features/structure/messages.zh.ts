import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of sub-tasks, links, estimates and moves. */
export const messages: Translation<typeof en> = {
  blocked: "被阻塞",
  progress: "{total, number} 个子任务，已完成 {done, number} 个",
  subtaskOf: "{parent} 的子任务",
  inTrash: "在回收站中",
  actions: {
    parent: "设置父任务…",
    subtask: "添加子任务",
    move: "移动到项目…",
    blocked_by: "标记为被某任务阻塞…",
    blocks: "标记为阻塞某任务…",
    relates: "标记为与某任务相关…",
    duplicates: "标记为某任务的重复项…",
    duplicated_by: "将某任务标记为重复项…",
  },
  estimate: {
    placeholder: "选择或输入数字",
    points: "{size, number} 点",
    range: "请输入 0 到 {max, number} 之间的数字，最多两位小数。",
  },
  parent: {
    label: "父任务",
    lead: "父任务",
    change: "更改父任务",
    none: "无父任务",
  },
  search: {
    placeholder: "{label}：按标题或编号查找任务",
    searching: "正在搜索…",
    failed: "无法搜索任务。",
    none: "没有其他匹配的任务。",
  },
  subtasks: {
    title: "子任务",
    failed: "无法加载子任务。",
    more: "显示更多子任务",
    detach: "将 {task} 改为独立任务",
  },
  links: {
    title: "关联",
    add: "添加关联",
    type: "关联类型",
    failed: "无法加载关联。",
    remove: "移除与 {task} 的关联",
    blocked_by: "受阻于",
    blocks: "阻塞",
    relates: "相关",
    duplicates: "重复于",
    duplicated_by: "重复项",
  },
  move: {
    title: "将 {task} 移动到“{project}”",
    summary: "任务会获得新编号，旧编号仍然指向它。",
    status: "状态将是<b>{status}</b>。",
    leaves: "<b>{fields}</b>这 {count, number} 个字段的值无法带到该项目，任务移回时会恢复。",
    subtasks: "同时移动它的 {count, number} 个子任务",
    submit: "移动",
    failed: "无法准备此次移动。",
    done: "{task} 已移动到“{project}”",
  },
};
