import { catalog } from "@taskloom/shared";

/** What a refusal about members says. */
export const say = catalog({
  en: {
    noWorkspace: () => "This workspace does not exist, or you are not in it.",
    roleForbids: (role: string) => `Your role (${role}) does not allow this. Ask an admin.`,
    browserOnly: () => "An API token cannot do this. Sign in with a browser.",
    readOnly: () => "This API token is read-only.",
    ownersOnly: () => "Only an owner can make, change or remove an owner.",
    notAMember: () => "This person is not a member of the workspace.",
    noPerson: () => "There is no such person in the workspace.",
    hasAccount: (name: string) => `${name} has an account. Only people with none can be matched.`,
    alreadyMatched: (name: string) => `${name} has already been matched to another member.`,
    importing: () => "An import is under way. Match people when it has finished.",
    lastOwner: () => "A workspace needs an owner. Make someone else an owner first.",
  },
  zh: {
    noWorkspace: () => "该工作区不存在，或者你不是它的成员。",
    roleForbids: (role) => `你的角色（${role}）无权执行此操作，请联系管理员。`,
    browserOnly: () => "API 令牌无法执行此操作，请在浏览器中登录。",
    readOnly: () => "此 API 令牌为只读。",
    ownersOnly: () => "只有所有者才能设置、更改或移除所有者。",
    notAMember: () => "此人不是该工作区的成员。",
    noPerson: () => "工作区中没有此人。",
    hasAccount: (name) => `${name} 已有账号，只有没有账号的人才能匹配。`,
    alreadyMatched: (name) => `${name} 已匹配到其他成员。`,
    importing: () => "有导入正在进行，请在导入完成后再匹配。",
    lastOwner: () => "工作区必须有所有者，请先将其他人设为所有者。",
  },
});
