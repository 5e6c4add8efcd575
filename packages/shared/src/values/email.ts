import * as z from "zod";

const LONGEST_ADDRESS = 254;

/** An address in lower case, so that one person is one value. */
export const Email = z
  .string()
  .trim()
  .toLowerCase()
  .min(1, { abort: true })
  .max(LONGEST_ADDRESS, { abort: true })
  .check(z.email())
  .brand<"Email">();
export type Email = z.infer<typeof Email>;
