import { catalog } from "@taskloom/shared";

/** What a refusal about workspaces says. */
export const say = catalog({
  en: {
    slugTaken: () => "Another workspace has this address.",
    ownersOnly: () => "Only the owner of a workspace can create another.",
  },
  zh: {
    slugTaken: () => "该地址已被其他工作区使用。",
    ownersOnly: () => "只有工作区的所有者才能创建新工作区。",
  },
});
