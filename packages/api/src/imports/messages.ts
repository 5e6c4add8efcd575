import { catalog, figure } from "@taskloom/shared";

/** What refusals and warnings about imports say. Those about a file's content are the readers'. */
export const say = catalog({
  en: {
    notFound: () => "There is no such import.",
    noUpload: () => "The uploaded file is no longer on the server. Upload it again.",
    alreadyStarted: (project: string) => `An import of this file into ${project} has started.`,
    tooLarge: (megabytes: number) => `A file to import can have at most ${megabytes} MB.`,
    tooSlow: (seconds: number) =>
      `The file could not be read in ${seconds} seconds. Split it, and import the parts.`,
    tooHeavy: (megabytes: number) =>
      `The file needs more than ${figure(megabytes)} MB of memory to read. Split it, and import the parts.`,
    notAllowed: (name: string) => `${name} started the import, and is no longer an admin.`,
    broke: () =>
      "The import kept failing, and the server's log says why. Import the file again to go on.",
    unknownAuthor: () => "Unknown author",
    statusLeftOut: (name: string, why: string) =>
      `The status "${name}" was not made, so its tasks get another of its category. ${why}`,
    fieldLeftOut: (name: string, why: string) => `The field "${name}" was left out. ${why}`,
    valueLeftOut: (field: string, why: string) => `The value of "${field}" was left out. ${why}`,
    cycleLeftOut: (from: string, to: string) =>
      `The cycle from ${from} to ${to} was left out: it overlaps another, or its days are not valid.`,
    noField: () => "The project does not have this field.",
    deleted: () => "Skipped: the task was imported before, and has been deleted here.",
    alreadyHere: (key: string) =>
      `Skipped: this is ${key}, exported from this project. To copy it, import into another.`,
    moved: (key: string) => `Skipped: the task was imported before, and has moved to ${key}.`,
    conflict: (key: string, what: string) =>
      `${key}: ${what} changed both in the file and here. The edit made here was kept.`,
    keptEdits: () => "Values that were edited here since the last import were kept.",
    labelsLeftOut: (max: number) => `Labels were left out: a task can have at most ${max}.`,
    unknownParent: (name: string) =>
      `The parent "${name}" is not in the file, nor left from an earlier import, and was left out.`,
    unknownLink: (name: string) =>
      `"${name}" is not in the file, nor left from an earlier import, so the link was left out.`,
    parentLoop: (key: string) => `The parent ${key} was left out: it would close a loop.`,
    tooDeep: (key: string, max: number) =>
      `The parent ${key} was left out: sub-tasks go at most ${max} levels deep.`,
    linkLoop: (key: string) => `The link to ${key} was left out: it would close a loop.`,
    tooManyLinks: (key: string, max: number) =>
      `The link to ${key} was left out: a task can have at most ${max} links.`,
    moreWarnings: (count: number) => `Further warnings about rows, not listed: ${figure(count)}.`,
  },
  zh: {
    notFound: () => "此导入不存在。",
    noUpload: () => "上传的文件已不在服务器上，请重新上传。",
    alreadyStarted: (project) => `此文件已开始导入到 ${project}。`,
    tooLarge: (megabytes) => `要导入的文件不能超过 ${megabytes} MB。`,
    tooSlow: (seconds) => `未能在 ${seconds} 秒内读完文件，请拆分后分别导入。`,
    tooHeavy: (megabytes) => `读取文件所需的内存超过 ${figure(megabytes)} MB，请拆分后分别导入。`,
    notAllowed: (name) => `发起导入的 ${name} 已不再是管理员。`,
    broke: () => "导入多次失败，原因见服务器日志。重新导入该文件即可继续。",
    unknownAuthor: () => "未知作者",
    statusLeftOut: (name, why) => `未能创建状态“${name}”，其任务改用同类别的其他状态。${why}`,
    fieldLeftOut: (name, why) => `未导入字段“${name}”。${why}`,
    valueLeftOut: (field, why) => `未导入“${field}”的值。${why}`,
    cycleLeftOut: (from, to) => `未导入 ${from} 至 ${to} 的周期：它与其他周期重叠，或日期无效。`,
    noField: () => "项目中没有此字段。",
    deleted: () => "已跳过：该任务此前已导入，并已在这里删除。",
    alreadyHere: (key) => `已跳过：这是从本项目导出的 ${key}。如需复制，请导入到其他项目。`,
    moved: (key) => `已跳过：该任务此前已导入，并已移至 ${key}。`,
    conflict: (key, what) => `${key}：${what}在文件中和这里都有改动，已保留这里的修改。`,
    keptEdits: () => "上次导入之后在这里修改过的值已保留。",
    labelsLeftOut: (max) => `部分标签未导入：每个任务最多 ${max} 个标签。`,
    unknownParent: (name) => `父任务“${name}”不在文件中，也不在此前导入的任务中，未予设置。`,
    unknownLink: (name) => `“${name}”不在文件中，也不在此前导入的任务中，未建立关联。`,
    parentLoop: (key) => `未设置父任务 ${key}：这会形成循环。`,
    tooDeep: (key, max) => `未设置父任务 ${key}：子任务最多 ${max} 层。`,
    linkLoop: (key) => `未建立与 ${key} 的关联：这会形成循环。`,
    tooManyLinks: (key, max) => `未建立与 ${key} 的关联：每个任务最多 ${max} 个关联。`,
    moreWarnings: (count) => `另有 ${figure(count)} 条关于行的警告未列出。`,
  },
});

/** What a warning calls a part of a task. */
export const partName = catalog({
  en: {
    title: () => "the title",
    description: () => "the description",
    status: () => "the status",
    priority: () => "the priority",
    assignee: () => "the assignee",
    due: () => "the due date",
    estimate: () => "the estimate",
    cycle: () => "the cycle",
    recurrence: () => "the recurrence",
    archived: () => "whether it is archived",
    parent: () => "the parent",
    comment: () => "a comment",
    field: (name: string) => `the field "${name}"`,
  },
  zh: {
    title: () => "标题",
    description: () => "描述",
    status: () => "状态",
    priority: () => "优先级",
    assignee: () => "负责人",
    due: () => "截止日期",
    estimate: () => "估算",
    cycle: () => "周期",
    recurrence: () => "重复规则",
    archived: () => "归档状态",
    parent: () => "父任务",
    comment: () => "一条评论",
    field: (name) => `字段“${name}”`,
  },
});
