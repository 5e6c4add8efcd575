/** English text of the sync feature. */
export const messages = {} as const;
