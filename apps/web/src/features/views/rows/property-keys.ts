/** The key that opens each picker of the focused task. */
export const PROPERTY_KEYS = [
  { property: "status", key: "s" },
  { property: "priority", key: "p" },
  { property: "assignee", key: "a" },
  { property: "labels", key: "l" },
  { property: "due", key: "d" },
] as const;

/** What can be edited in place on a row or card. */
export type Property = (typeof PROPERTY_KEYS)[number]["property"];
