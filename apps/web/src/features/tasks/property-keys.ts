/** The key that opens each property's picker, in a row, on a card and in the panel. */
export const PROPERTY_KEYS = {
  status: "s",
  priority: "p",
  assignee: "a",
  labels: "l",
  due: "d",
  estimate: "shift+e",
  recurrence: "shift+r",
  cycle: "shift+c",
} as const;
