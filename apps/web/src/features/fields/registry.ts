import { CalendarDate, currencyOf, type FieldType, type FieldValue } from "@taskloom/shared";
import {
  AtSign,
  Banknote,
  Calendar,
  CircleChevronDown,
  Hash,
  Link,
  ListChecks,
  SquareCheck,
  Type,
  UserRound,
} from "lucide-react";
import { AnswerCell, LinkCell, OptionsCell, PersonCell, TextCell } from "./cells.tsx";
import type { FieldView, FieldViews } from "./field-view.ts";
import { mailAddress, optionOf, webAddress } from "./values.ts";

const isText = (value: unknown) => typeof value === "string";
const written = { picks: false, holds: isText, text: (value: string) => value };

/** The screen's half of the registry. A type that is missing, or lacks a part, does not compile. */
const FIELD_VIEWS: FieldViews = {
  text: { ...written, Icon: Type, Cell: TextCell },
  number: {
    Icon: Hash,
    Cell: TextCell,
    picks: false,
    holds: (value) => typeof value === "number",
    text: (value, _field, formats) => formats.number(value),
  },
  money: {
    Icon: Banknote,
    Cell: TextCell,
    picks: false,
    holds: (value): value is number => Number.isSafeInteger(value),
    text: (value, field, formats) => formats.money(value, currencyOf(field)),
  },
  date: {
    Icon: Calendar,
    Cell: TextCell,
    picks: false,
    holds: (value): value is string => CalendarDate.safeParse(value).success,
    text: (value, _field, formats) => formats.date(value),
  },
  select: {
    Icon: CircleChevronDown,
    Cell: OptionsCell,
    picks: true,
    holds: isText,
    text: (value, field) => optionOf(field, value).label,
  },
  multi_select: {
    Icon: ListChecks,
    Cell: OptionsCell,
    picks: true,
    holds: (value) => Array.isArray(value),
    text: (values, field, formats) =>
      formats.list(values.map((value) => optionOf(field, value).label)),
  },
  checkbox: {
    Icon: SquareCheck,
    Cell: AnswerCell,
    picks: false,
    holds: (value) => typeof value === "boolean",
    text: (value, _field, formats) => formats.answer(value),
  },
  url: { ...written, Icon: Link, Cell: LinkCell, href: webAddress },
  email: { ...written, Icon: AtSign, Cell: LinkCell, href: mailAddress },
  person: {
    Icon: UserRound,
    Cell: PersonCell,
    picks: true,
    holds: isText,
    text: (value, _field, formats) => formats.person(value),
  },
};

/** The entry for a field whose type is known only at run time. Ask it what it `holds` first. */
export function viewOf({ type }: { type: FieldType }): FieldView<FieldValue> {
  return FIELD_VIEWS[type];
}
