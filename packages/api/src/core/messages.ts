import { catalog } from "@taskloom/shared";

/** What a refusal about the server as a whole says. */
export const say = catalog({
  en: {
    outage: () => "The database is not answering. Try again in a moment.",
    diskFull: () => "The server's disk is full. Ask whoever runs it to make room, then try again.",
    bug: () => "Something went wrong on the server. Its log has the details.",
    tooManyAttempts: (minutes: number) =>
      `Too many attempts. Try again in ${minutes === 1 ? "a minute" : `${minutes} minutes`}.`,
  },
  zh: {
    outage: () => "数据库没有响应，请稍后重试。",
    diskFull: () => "服务器磁盘已满。请联系管理员释放空间后重试。",
    bug: () => "服务器出错了，详情请查看服务器日志。",
    tooManyAttempts: (minutes) => `尝试次数过多，请在 ${minutes} 分钟后重试。`,
  },
});
