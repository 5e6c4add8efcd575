/** English text of the tasks feature. */
export const messages = {} as const;
