import { err, ok } from "@taskloom/kit";
import { cycleCalled, cycleKey } from "../cycles/rules.ts";
import { nearest } from "../validation/nearest.ts";
import { today } from "../values/dates.ts";
import { say } from "./messages.ts";
import type { Reading } from "./read-value.ts";
import { narrow } from "./scan.ts";
import { projectsOf, type Vocabulary } from "./vocabulary.ts";

/** The cycles that `text` names. Each project has its own cycle 3, and its own today. */
export function readCycles(text: string, vocabulary: Vocabulary): Reading<string[]> {
  const word = narrow(text).toLowerCase();
  const projects = projectsOf(vocabulary);
  if (/^[1-9]\d{0,8}$/.test(word))
    return ok(projects.map(({ key }) => cycleKey(key, Number(word))));
  if (word !== "current" && word !== "next") {
    return err({
      message: say.notACycle(),
      suggestion: nearest(word, ["current", "next", "none"]),
    });
  }
  return ok(
    projects.flatMap(({ key, timeZone }) => {
      const own = vocabulary.cycles?.filter(({ project }) => project === key) ?? [];
      const cycle = own.length > 0 && cycleCalled(word, own, today(vocabulary.now, timeZone));
      return cycle ? cycleKey(key, cycle.number) : [];
    }),
  );
}
