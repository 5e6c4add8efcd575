import * as z from "zod";
import { rule } from "../validation/messages.ts";

/** The `ENG` of `ENG-12`. It never changes, so links and scripts keep working. */
export const ProjectKey = z
  .string()
  .trim()
  .toUpperCase()
  .min(1, { abort: true })
  .refine((key) => /^[A-Z][A-Z0-9]{0,9}$/.test(key), rule("projectKey"));
