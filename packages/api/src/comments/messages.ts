import { catalog } from "@taskloom/shared";

/** What a refusal about comments says. */
export const say = catalog({
  en: {
    idTaken: () => "Another comment has this id.",
    notFound: (task: string) => `${task} has no such comment. It may have been deleted.`,
    authorEdits: () => "Only its author can edit a comment.",
    authorOrAdminDeletes: () => "Only its author, an admin or an owner can delete a comment.",
  },
  zh: {
    idTaken: () => "已有其他评论使用此 ID。",
    notFound: (task) => `${task} 中没有这条评论，它可能已被删除。`,
    authorEdits: () => "只有作者可以编辑评论。",
    authorOrAdminDeletes: () => "只有作者、管理员或所有者可以删除评论。",
  },
});
