/** English text of the workspaces feature. */
export const messages = {} as const;
