import { catalog } from "@taskloom/shared";

/** What a refusal about intake forms says. */
export const say = catalog({
  en: {
    notFound: () => "There is no such form. Check the link.",
    closed: () => "This form is closed.",
    asksPerson: (name: string) =>
      `A public form cannot ask for ${name}: it would show who is on the team.`,
    mustAsk: (name: string) =>
      `${name} is required and has no default, so the form must ask for it.`,
  },
  zh: {
    notFound: () => "该表单不存在，请检查链接。",
    closed: () => "该表单已关闭。",
    asksPerson: (name) => `公开表单不能包含“${name}”，否则会泄露团队成员。`,
    mustAsk: (name) => `“${name}”是必填项且没有默认值，表单必须包含它。`,
  },
});
