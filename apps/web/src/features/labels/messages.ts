/** English text of the labels feature. */
export const messages = {} as const;
