import type { FieldType } from "@taskloom/shared";
import type { Draft, Extra } from "../plan/draft.ts";
import { cellOf } from "../values/cell.ts";

/** Collects the custom fields of a JSON export, whose entries each have only some of them. */
export interface Extras {
  set: (
    draft: Draft,
    name: string,
    type: FieldType | undefined,
    ...values: (string | null | undefined)[]
  ) => void;
  /** With a cell for each of `drafts`. */
  of: (drafts: readonly Draft[]) => Extra[];
}

/** Starts with no fields. One comes to be with its first value. */
export function collectExtras(): Extras {
  const fields = new Map<string, { type: FieldType | undefined; values: Map<Draft, string[]> }>();
  return {
    set(draft, name, type, ...values) {
      const field = fields.get(name) ?? { type, values: new Map<Draft, string[]>() };
      fields.set(name, field);
      const given = values.filter((value) => typeof value === "string");
      if (given.length > 0) field.values.set(draft, given);
    },
    of: (drafts) =>
      Array.from(fields, ([name, { type, values }]) => ({
        name,
        type,
        cells: drafts.map((draft) => cellOf(draft.row, values.get(draft) ?? [])),
      })),
  };
}
