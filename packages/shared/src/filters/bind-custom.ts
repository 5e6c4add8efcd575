import { err, map, ok } from "@taskloom/kit";
import { kindOf } from "../fields/registry.ts";
import type { Field } from "../fields/schema.ts";
import { foldText } from "../search/fold.ts";
import type { Criterion, Scalar, ValueTest } from "./criterion.ts";
import { say } from "./messages.ts";
import { isKeyword, readChoice, readDay, readPeople, textOf, type Reading } from "./read-value.ts";
import { narrow } from "./scan.ts";
import type { FilterOperator, FilterValue } from "./tree.ts";
import { customFieldsOf, type Vocabulary } from "./vocabulary.ts";

/** The same test of the field with `key`, in every project that has one. */
export function testEverywhere(key: string, test: ValueTest, vocabulary: Vocabulary): Criterion {
  const cases = customFieldsOf(vocabulary, key).map((each) => ({ ...each, test }));
  return { kind: "custom", key, cases };
}

/**
 * What one value of a term means for the fields with `key`. Their types may differ, so each reads
 * the value in its own way, and it is a mistake only if none of them can.
 */
export function bindCustom(
  key: string,
  operator: FilterOperator,
  value: FilterValue,
  vocabulary: Vocabulary,
): Reading<Criterion> {
  if (isKeyword(value, "invalid")) return ok(testEverywhere(key, { kind: "invalid" }, vocabulary));
  if (isKeyword(value, "none")) {
    return ok({ kind: "not", item: testEverywhere(key, { kind: "present" }, vocabulary) });
  }
  const readings = customFieldsOf(vocabulary, key).map((each) =>
    map(testsOf(each.field, operator, value, vocabulary), (tests) =>
      tests.map((test) => ({ ...each, test })),
    ),
  );
  const cases = readings.flatMap((reading) => (reading.ok ? reading.value : []));
  const mistakes = readings.flatMap((reading) => (reading.ok ? [] : [reading.error]));
  const mistake = mistakes.find(({ suggestion }) => suggestion !== undefined) ?? mistakes[0];
  return cases.length === 0 && mistake ? err(mistake) : ok({ kind: "custom", key, cases });
}

function testsOf(
  field: Field,
  operator: FilterOperator,
  value: FilterValue,
  vocabulary: Vocabulary,
): Reading<ValueTest[]> {
  const kind = kindOf(field);
  if (operator !== ":" && operator !== "=") {
    if (!kind.operators.includes("compare")) return err({ message: say.noOrder(field.name) });
    return map(readValues(field, value, vocabulary), (values) =>
      values.map((each) => ({ kind: "compare", operator, sortKey: kind.sortKey(each, field) })),
    );
  }
  if (kind.operators.includes("contains")) {
    return ok([{ kind: operator === ":" ? "contains" : "equals", text: foldText(textOf(value)) }]);
  }
  return map(readValues(field, value, vocabulary), (values) =>
    values.map((each) => ({ kind: "is", value: each })),
  );
}

function readValues(field: Field, value: FilterValue, vocabulary: Vocabulary): Reading<Scalar[]> {
  const kind = kindOf(field);
  if (field.type === "person") return readPeople(value, vocabulary);
  if (field.type === "date") return map(readDay(value, vocabulary), (day) => [day]);
  if (kind.settings.includes("options"))
    return readChoice(field.name, textOf(value), field.options);
  const read = kind.fromText(narrow(textOf(value)).trim(), field);
  if (read !== undefined) return ok([read].flat());
  if (field.type === "checkbox") return err({ message: say.notABoolean() });
  return err({ message: field.type === "money" ? say.notAnAmount() : say.notANumber() });
}
