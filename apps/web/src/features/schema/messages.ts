/** English text of the schema feature. */
export const messages = {} as const;
