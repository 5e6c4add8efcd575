/** English text of the projects feature. */
export const messages = {} as const;
