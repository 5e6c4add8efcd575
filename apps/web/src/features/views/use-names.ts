import {
  customFieldsOf,
  customKey,
  isCustomField,
  type CustomFieldName,
  type TaskSort,
  type ViewColumn,
  type Vocabulary,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import type { View } from "./view.ts";

/** Anything that tasks can be grouped or sorted by, or that they can show. */
type Name = View["group"] | TaskSort | ViewColumn;

/** The custom fields in reach, each key once. */
export function customNames(vocabulary: Vocabulary): CustomFieldName[] {
  const keys = new Set(customFieldsOf(vocabulary).map(({ field }) => field.key));
  return [...keys].map((key) => `fields.${key}` as const);
}

/** What the reader calls a built-in or custom field. */
export function useNames(vocabulary: Vocabulary): (name: Name) => string {
  const t = useTranslations("views.fields");
  return (name) =>
    isCustomField(name)
      ? (customFieldsOf(vocabulary, customKey(name))[0]?.field.name ?? customKey(name))
      : t(name);
}
