import {
  type Chip,
  type FilterProblem,
  fromChips,
  parseFilter,
  printFilter,
  TaskScope,
  toChips,
  type Vocabulary,
} from "@taskloom/shared";

/** Why a chip means nothing here, as when its field has been deleted. */
export function problemOf(chip: Chip, vocabulary: Vocabulary): FilterProblem | undefined {
  const parsed = parseFilter(printFilter(fromChips([chip])), vocabulary);
  return parsed.ok ? undefined : parsed.error;
}

/** A choice of several values goes on without one that is gone: dropping it all would show more. */
function withSoundValues(chip: Chip, vocabulary: Vocabulary): Chip {
  const { filter } = chip;
  if (filter.kind !== "term") return chip;
  const values = filter.values.filter(
    (value) => !problemOf({ ...chip, filter: { ...filter, values: [value] } }, vocabulary),
  );
  return { ...chip, filter: { ...filter, values } };
}

/** As much of `text` as the server will accept, and what is wrong with the rest. */
export function usableFilter(
  text: string,
  vocabulary: Vocabulary,
): { q: string; problem: FilterProblem | undefined } {
  // A link can hold characters that the grammar allows and the database does not.
  const [issue] = TaskScope.shape.q.safeParse(text).error?.issues ?? [];
  if (issue)
    return { q: "", problem: { position: 0, length: text.length, message: issue.message } };
  const checked = parseFilter(text, vocabulary);
  if (checked.ok) return { q: text.trim(), problem: undefined };
  const written = parseFilter(text);
  const sound = written.ok
    ? toChips(written.value)
        .map((chip) => withSoundValues(chip, vocabulary))
        .filter((chip) => !problemOf(chip, vocabulary))
    : [];
  const q = printFilter(fromChips(sound));
  // Parts that are each sound may still be too much together.
  return { q: parseFilter(q, vocabulary).ok ? q : "", problem: checked.error };
}
