import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of set-up, sign-in and the profile. */
export const messages: Translation<typeof en> = {
  name: "姓名",
  email: "邮箱",
  password: "密码",
  passwordHint: "至少 {min, number} 个字符。",
  signOut: "退出登录",
  signIn: {
    title: "登录 Taskloom",
    submit: "登录",
    help: "还没有账号？请向同事索取邀请链接。",
    forgot: "忘记密码？",
  },
  reset: {
    title: "重置密码",
    ask: "发送重置链接",
    sentTitle: "请查收邮件",
    sent: "如果 {email} 有设置过密码的账号，重置链接已在发送途中，{minutes, number} 分钟内有效。",
    noMail:
      "此服务器不发送邮件。请联系服务器管理员，用“taskloom admin reset-password”为你设置新密码。",
    chooseTitle: "设置新密码",
    again: "重新申请链接",
    back: "返回登录",
  },
  awaitingSetup: {
    title: "此服务器尚未初始化",
    description: "请打开 Taskloom 启动时在终端中显示的初始化链接，创建第一个账号。",
  },
  setUp: {
    title: "初始化 Taskloom",
    tabTitle: "初始化",
    description: "创建所有者账号，并为团队建立工作区。",
    workspaceName: "工作区名称",
    workspaceHint: "通常是团队或公司的名称。",
    sample: "添加示例项目",
    sampleHint: "一个供你随意体验的看板，可随时删除。",
    submit: "创建工作区",
    doneTitle: "Taskloom 已完成初始化",
    doneDescription: "初始化链接只能使用一次。",
    continue: "继续",
  },
  profile: {
    title: "个人资料",
    description: "其他成员看到的你的信息。",
    emailHint: "此邮箱用于登录。",
    saved: "个人资料已保存",
  },
  changePassword: {
    title: "密码",
    description: "修改密码后，你在其他设备上的登录将失效。",
    current: "当前密码",
    new: "新密码",
    submit: "修改密码",
    done: "密码已修改",
  },
};
