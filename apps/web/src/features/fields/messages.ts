/** English text of the fields feature. */
export const messages = {} as const;
