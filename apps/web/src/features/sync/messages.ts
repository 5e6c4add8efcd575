/** English text of the sync feature. */
export const messages = {
  connection: "Connection",
  reconnecting: "Reconnecting…",
  unsent: "{count, plural, one {# edit} other {# edits}} not sent yet",
  copyText: "Copy my text",
  discard: "Discard my text",
  refused: {
    bulk: "Your change to {task} was not saved",
    create: "“{task}” was not created",
    update: "Your change to {task} was not saved",
    delete: "{task} was not deleted",
    restore: "{task} was not restored",
    move: "{task} was not moved",
    link: "{task} was not linked",
    unlink: "The link of {task} was not removed",
    comment: "Your comment on {task} was not posted",
    editComment: "Your edit to a comment on {task} was not saved",
    deleteComment: "The comment on {task} was not deleted",
  },
} as const;
