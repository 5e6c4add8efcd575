/** English text of the history feature. */
export const messages = {} as const;
