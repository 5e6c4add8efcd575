import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of invitations. */
export const messages: Translation<typeof en> = {
  title: "待接受的邀请",
  description: "尚未使用的邀请链接。",
  none: "暂无待接受的邀请。",
  columns: { for: "受邀人", role: "角色", expires: "到期时间", actions: "操作" },
  anyone: "任何获得链接的人",
  create: {
    action: "邀请",
    title: "邀请成员",
    description: "生成链接并发送给对方，每个链接仅限一人加入。",
    email: "邮箱（选填）",
    emailHint: "填写后，只有该邮箱可以使用此链接。",
    emailHintMail: "填写后，邀请将发送到该邮箱，且只有该邮箱可以使用此链接。",
    mailed: "邀请邮件正在发往 {email}。你也可以直接转发此链接，链接仅显示这一次。",
    role: "角色",
    lifetime: "有效期",
    days: "{days, number} 天",
    submit: "生成链接",
    link: "邀请链接",
    linkHint: "链接仅显示这一次，请立即复制。",
    lost: "邀请已创建，但链接无法再次显示。请撤销后重新创建。",
  },
  revoke: {
    action: "撤销",
    title: "撤销此邀请？",
    description: "邀请链接将立即失效。",
    done: "邀请已撤销",
  },
  join: {
    title: "加入“{workspace}”",
    description: "你受邀以{role}身份加入。",
    signUp: "注册并加入",
    haveAccount: "已有账号，去登录",
    needAccount: "没有账号，去注册",
    signedInAs: "当前登录的账号是 {email}。",
    otherAddress: "此邀请仅限 {email} 使用，请先退出登录。",
    accept: "加入工作区",
    invalidTitle: "此邀请无法使用",
    incomplete: "链接不完整。请复制完整的链接，或索取新的链接。",
  },
};
