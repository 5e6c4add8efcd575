/** English text of the trash feature. */
export const messages = {} as const;
