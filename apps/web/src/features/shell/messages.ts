/** English text of the frame around every page. */
export const messages = {
  home: "Go to Taskloom",
  notFound: {
    title: "Page not found",
    description: "The link may be mistyped, or the page may have moved.",
  },
} as const;
