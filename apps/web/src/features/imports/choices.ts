import {
  SHARED_TARGETS,
  type ColumnTarget,
  type FieldType,
  type ImportChoices,
  type ImportQuestion,
} from "@taskloom/shared";

/** `choices` with a column read in another way. A target that takes one column leaves the last. */
export function withColumn(
  choices: ImportChoices,
  name: string,
  chosen: { target: ColumnTarget; type?: FieldType },
): ImportChoices {
  const others = Object.entries(choices.columns ?? {}).filter(
    ([, { target }]) => target !== chosen.target || SHARED_TARGETS.includes(target),
  );
  return { ...choices, columns: Object.fromEntries([...others, [name, chosen] as const]) };
}

/** `choices` with a status of the file sent to the status `key`, or with none to where it is detected. */
export function withStatus(choices: ImportChoices, name: string, key?: string): ImportChoices {
  const others = Object.entries(choices.statuses ?? {}).filter(([other]) => other !== name);
  const own = key === undefined ? [] : [[name, key] as const];
  return { ...choices, statuses: Object.fromEntries([...others, ...own]) };
}

/** `choices` with a question answered. */
export function withAnswer(
  choices: ImportChoices,
  choice: ImportQuestion["choice"],
  answer: string,
): ImportChoices {
  if (choice === "title") return withColumn(choices, answer, { target: "title" });
  // Columns and statuses are chosen by name, and these two change what the names are.
  const renames = choice === "sheet" || choice === "encoding";
  return { ...choices, ...(renames && { columns: {}, statuses: {} }), [choice]: answer };
}
