/** English text of the comments feature. */
export const messages = {
  label: "Comment",
  placeholder: "Leave a comment…",
  hint: "Markdown works here",
  submit: "Comment",
  by: "Comment by {name}",
  whole: "Show the whole comment",
  more: "Show later comments",
  failed: "The comments could not be loaded.",
} as const;
