import { attempt, err, ok, type Result } from "@taskloom/kit";
import { RE2JS } from "re2js";
import { fieldMessages } from "./messages.ts";

/** Matching costs at most the text's length times this. */
const LARGEST_PROGRAM = 1_000;

/**
 * A test for text that contains a match. It runs on RE2, in time linear in the text, so no
 * pattern can hang a server or a tab. The error says why a pattern cannot be used.
 */
export function compilePattern(pattern: string): Result<(text: string) => boolean, string> {
  const compiled = attempt(() => RE2JS.compile(RE2JS.translateRegExp(pattern)));
  if (!compiled.ok) {
    const reason = compiled.error instanceof Error ? compiled.error.message : pattern;
    return err(fieldMessages.badPattern(reason.replace("error parsing regexp: ", "")));
  }
  if (compiled.value.programSize() > LARGEST_PROGRAM)
    return err(fieldMessages.largePattern(LARGEST_PROGRAM));
  return ok((text) => compiled.value.test(text));
}
