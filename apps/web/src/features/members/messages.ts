/** English text of the members feature. */
export const messages = {} as const;
