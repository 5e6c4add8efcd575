/** The first argument of every command about one task. */
export const taskFlag = {
  value: "TASK",
  positional: true,
  required: true,
  about: "The task's key, such as ENG-12, or its id",
} as const;
