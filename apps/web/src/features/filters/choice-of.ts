import {
  type FilterChoice,
  type FilterFieldInfo,
  type FilterValue,
  foldText,
  printValue,
} from "@taskloom/shared";

/** A value as it is spelt, without quotes. */
export function spelling(value: FilterValue): string {
  return typeof value === "string" ? value : value.keyword;
}

/** The choice that `value` names: by its key or, as the filter language allows, by its name. */
export function choiceOf(
  value: FilterValue,
  { choices }: FilterFieldInfo,
): FilterChoice | undefined {
  const wanted = foldText(spelling(value));
  const literal = choices.filter((choice) => typeof choice.value === "string");
  return (
    choices.find((choice) => printValue(choice.value) === printValue(value)) ??
    literal.find((choice) => foldText(spelling(choice.value)) === wanted) ??
    literal.find((choice) => foldText(choice.label) === wanted)
  );
}
