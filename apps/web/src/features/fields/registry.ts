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
import { AnswerEditor } from "./editors/answer-editor.tsx";
import { MultiSelectEditor, PersonEditor, SelectEditor } from "./editors/choice-editors.tsx";
import { DateEditor } from "./editors/date-editor.tsx";
import {
  EmailEditor,
  MoneyEditor,
  NumberEditor,
  TextEditor,
  UrlEditor,
} from "./editors/text-editors.tsx";
import type { FieldView, FieldViews } from "./field-view.ts";
import { mailAddress, optionOf, webAddress } from "./values.ts";

const isText = (value: unknown) => typeof value === "string";
const written = { picks: false, holds: isText, text: (value: string) => value };

/** The screen's half of the registry. A type that is missing, or lacks a part, does not compile. */
const FIELD_VIEWS: FieldViews = {
  text: { ...written, Icon: Type, Editor: TextEditor, Cell: TextCell },
  number: {
    Icon: Hash,
    Editor: NumberEditor,
    Cell: TextCell,
    picks: false,
    holds: (value) => typeof value === "number",
    text: (value, _field, formats) => formats.number(value),
  },
  money: {
    Icon: Banknote,
    Editor: MoneyEditor,
    Cell: TextCell,
    picks: false,
    holds: (value): value is number => Number.isSafeInteger(value),
    text: (value, field, formats) => formats.money(value, currencyOf(field)),
  },
  date: {
    Icon: Calendar,
    Editor: DateEditor,
    Cell: TextCell,
    picks: false,
    holds: (value): value is string => CalendarDate.safeParse(value).success,
    text: (value, _field, formats) => formats.date(value),
  },
  select: {
    Icon: CircleChevronDown,
    Editor: SelectEditor,
    Cell: OptionsCell,
    picks: true,
    holds: isText,
    text: (value, field) => optionOf(field, value).label,
  },
  multi_select: {
    Icon: ListChecks,
    Editor: MultiSelectEditor,
    Cell: OptionsCell,
    picks: true,
    holds: (value) => Array.isArray(value),
    text: (values, field, formats) =>
      formats.list(values.map((value) => optionOf(field, value).label)),
  },
  checkbox: {
    Icon: SquareCheck,
    Editor: AnswerEditor,
    Cell: AnswerCell,
    picks: false,
    holds: (value) => typeof value === "boolean",
    text: (value, _field, formats) => formats.answer(value),
  },
  url: { ...written, Icon: Link, Editor: UrlEditor, Cell: LinkCell, href: webAddress },
  email: { ...written, Icon: AtSign, Editor: EmailEditor, Cell: LinkCell, href: mailAddress },
  person: {
    Icon: UserRound,
    Editor: PersonEditor,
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
