/** English text of the comments feature. */
export const messages = {
  label: "Comment",
  placeholder: "Leave a comment…",
  submit: "Comment",
  by: "Comment by {name}",
  edited: "(edited)",
  actions: "Comment actions",
  edit: "Edit",
  editLabel: "Edit your comment",
  save: "Save",
  delete: "Delete",
  confirmTitle: "Delete this comment?",
  confirmText: "It is deleted for everyone, and cannot be restored.",
  whole: "Show the whole comment",
  more: "Show later comments",
  failed: "The comments could not be loaded.",
} as const;
