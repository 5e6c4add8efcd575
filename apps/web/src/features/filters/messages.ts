/** English text of the filters feature. */
export const messages = {} as const;
