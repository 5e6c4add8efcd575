/** English text of the charts. */
export const messages = {
  shape: "Show {title} as",
  chart: "Chart",
  table: "Table",
  more: "The table has {count, number} more.",
} as const;
