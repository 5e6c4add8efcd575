/** English text of the accounts feature. */
export const messages = {} as const;
