/** English text of the preferences feature. */
export const messages = {} as const;
