/** English text of the trash feature. */
export const messages = {
  title: "Trash",
  tasks: "Tasks",
  projects: "Projects",
  labels: "Labels",
  fields: "Fields",
  attachments: "Attachments",
  restore: "Restore",
  restoreNamed: "Restore {name}",
  restored: "{name} restored",
  more: "Show more tasks",
  nothing: "The trash is empty",
  nothingHint:
    "Deleted tasks, projects, labels, fields and attachments wait here until someone restores them or empties the trash.",
  failed: "The trash could not be loaded",
  empty: "Empty trash",
  confirm: "Empty the trash?",
  confirmHint:
    "Everything in it is deleted for good, with the values of deleted fields, the tasks of deleted projects and all their comments and files. This cannot be undone.",
  emptied: "Trash emptied",
} as const;
