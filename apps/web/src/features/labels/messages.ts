/** English text of the labels feature. */
export const messages = {
  title: "Labels",
  description: "Labels are shared by every project. Typing a new name on a task also makes one.",
  readOnly: "Labels are shared by every project. Editors, admins and owners can change them.",
  badName: "A label cannot have that name",
  newName: "New label",
  add: "Add label",
  nameOf: "Name of {name}",
  colorOf: "Colour of {name}",
  delete: "Delete {name}",
  deleted: "Label “{name}” moved to the trash",
  empty: "No labels yet",
  emptyHint: "Labels such as “bug” or “design” group tasks across projects.",
} as const;
