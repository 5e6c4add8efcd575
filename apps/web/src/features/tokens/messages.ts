/** English text of the tokens feature. */
export const messages = {} as const;
