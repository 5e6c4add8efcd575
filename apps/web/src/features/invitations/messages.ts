/** English text of the invitations feature. */
export const messages = {} as const;
