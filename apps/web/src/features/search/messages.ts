/** English text of the search feature. */
export const messages = {
  title: "Search",
  label: "Search tasks",
  results: "Results",
  count: "{count, plural, one {# result} other {# results}}",
  best: "The best {count, number}. Add a word to narrow them.",
  start: "Search every project",
  startHint: "Type a task’s key, or words from its title, description or comments.",
  none: "Nothing matches “{q}”",
  noneHint: "Check the spelling, or try fewer words.",
  failed: "The search did not work",
  comment: "Comment",
  archived: "Archived",
  move: "Move",
  open: "Open",
} as const;
