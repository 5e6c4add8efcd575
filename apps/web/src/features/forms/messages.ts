/** English text of the forms feature. */
export const messages = {} as const;
