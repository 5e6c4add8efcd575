import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of single sign-on. */
export const messages: Translation<typeof en> = {
  continue: "使用 {name} 继续",
  or: "或",
  title: "单点登录",
  connect: "关联 {name}",
  later: "暂不关联",
  connected: "你可以使用 {name} 登录。",
  notConnected: "关联账号后即可使用 {name} 登录。",
  noPassword: "你在这里没有密码。如有需要，请联系服务器管理员设置。",
  problems: {
    denied: "登录已取消，或 {name} 未予许可。",
    expired: "此次登录已超时，或是在其他标签页或浏览器中发起的，请重试。",
    unavailable: "无法连接 {name}，请稍后重试。",
    failed: "无法接受 {name} 的响应，原因请查看服务器日志。",
    unverified: "{name} 尚未验证你的邮箱。请先在那里完成验证，然后重试。",
    domain: "你在 {name} 的邮箱不属于此服务器允许的域名。",
    uninvited: "你还没有加入这里的任何工作区，请向同事索取邀请。",
    invitation: "此邀请是发给其他邮箱的，或已失效。",
    unconnected:
      "已有账号使用了你的邮箱。请先用该账号的密码登录一次，再关联 {name}。如果该账号不是你的，请联系服务器管理员。",
    taken: "使用你的邮箱的账号已关联 {name} 中的其他用户。",
    mismatch: "你在 {name} 登录的是其他用户，请在那里使用此账号的邮箱登录。",
  },
};
