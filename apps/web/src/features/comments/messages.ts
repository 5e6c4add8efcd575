/** English text of the comments feature. */
export const messages = {} as const;
