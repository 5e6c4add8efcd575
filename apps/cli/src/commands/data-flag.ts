/** The flag of every command that opens the database itself. */
export const dataFlag = {
  value: "DIR",
  about: "The data folder. Default: .taskloom in the checkout, or in your home folder",
} as const;
