/** English text of the views feature. */
export const messages = {} as const;
