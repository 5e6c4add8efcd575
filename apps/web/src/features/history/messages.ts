/** English text of the history feature. Each change is one whole sentence, for translators' sake. */
export const messages = {
  title: "Activity",
  earlier: "Show earlier changes",
  failed: "The history could not be loaded.",
  system: "Taskloom",
  compare: "Show the change",
  before: "Before",
  after: "After",
  nothing: "Empty",
  changes: {
    created: "<b>{actor}</b> created the task",
    deleted: "<b>{actor}</b> moved the task to the trash",
    restored: "<b>{actor}</b> restored the task",
    archived: "<b>{actor}</b> archived the task",
    unarchived: "<b>{actor}</b> unarchived the task",
    title: "<b>{actor}</b> changed the title from <b>{from}</b> to <b>{to}</b>",
    description: "<b>{actor}</b> edited the description",
    status: "<b>{actor}</b> changed the status from <b>{from}</b> to <b>{to}</b>",
    prioritySet: "<b>{actor}</b> set the priority to <b>{to}</b>",
    priorityChanged: "<b>{actor}</b> changed the priority from <b>{from}</b> to <b>{to}</b>",
    priorityCleared: "<b>{actor}</b> removed the priority <b>{from}</b>",
    assigneeSet: "<b>{actor}</b> assigned the task to <b>{to}</b>",
    assigneeChanged: "<b>{actor}</b> reassigned the task from <b>{from}</b> to <b>{to}</b>",
    assigneeCleared: "<b>{actor}</b> unassigned <b>{from}</b>",
    dueSet: "<b>{actor}</b> set the due date to <b>{to}</b>",
    dueChanged: "<b>{actor}</b> changed the due date from <b>{from}</b> to <b>{to}</b>",
    dueCleared: "<b>{actor}</b> removed the due date <b>{from}</b>",
    labelsAdded:
      "<b>{actor}</b> added {count, plural, one {the label} other {the labels}} <b>{to}</b>",
    labelsRemoved:
      "<b>{actor}</b> removed {count, plural, one {the label} other {the labels}} <b>{from}</b>",
  },
} as const;
