import { catalog } from "@taskloom/shared";

/** What a refusal about attachments says. */
export const say = catalog({
  en: {
    notFound: () => "There is no such attachment.",
    inTrash: () => "This attachment is in the trash.",
    lost: () => "The file of this attachment is missing from the file store.",
    tooLarge: (megabytes: number) => `A file can be at most ${megabytes} MB.`,
    tooMany: (max: number) => `A task can have at most ${max} attachments.`,
    cutShort: () => "The upload was cut short.",
    noForm: () => "Send the file itself as the body, and not a multipart form.",
    storeFailed: () => "The file store is not working. The server's log has the details.",
  },
  zh: {
    notFound: () => "该附件不存在。",
    inTrash: () => "该附件在回收站中。",
    lost: () => "文件存储中缺少该附件的文件。",
    tooLarge: (megabytes) => `单个文件不能超过 ${megabytes} MB。`,
    tooMany: (max) => `每个任务最多 ${max} 个附件。`,
    cutShort: () => "上传被中断。",
    noForm: () => "请直接以文件内容作为请求体，不要使用 multipart 表单。",
    storeFailed: () => "文件存储无法使用，详情请查看服务器日志。",
  },
});
