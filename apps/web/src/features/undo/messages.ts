/** English text of undo and redo. */
export const messages = {
  undo: "Undo",
  redo: "Redo",
  changed: "Changed {task}",
  done: { undo: "Undid your change to {task}", redo: "Redid your change to {task}" },
  nothing: { undo: "Nothing to undo", redo: "Nothing to redo" },
  failed: {
    undo: "Your change to {task} was not undone",
    redo: "Your change to {task} was not redone",
  },
  kept: "{count, plural, one {# task was left as it is} other {# tasks were left as they are}}",
  others: "The others: {keys}",
} as const;
