/** English text of the search feature. */
export const messages = {} as const;
