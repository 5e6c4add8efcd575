import type { FieldValue } from "@taskloom/shared";
import type { EditorProps, FieldEditors } from "../field-view.ts";
import { AnswerEditor } from "./answer-editor.tsx";
import { MultiSelectEditor, PersonEditor, SelectEditor } from "./choice-editors.tsx";
import { DateEditor } from "./date-editor.tsx";
import { EmailEditor, MoneyEditor, NumberEditor, TextEditor, UrlEditor } from "./text-editors.tsx";

/** They are apart from the registry, so that a page which only shows values does not load them. */
const EDITORS: FieldEditors = {
  text: TextEditor,
  number: NumberEditor,
  money: MoneyEditor,
  date: DateEditor,
  select: SelectEditor,
  multi_select: MultiSelectEditor,
  checkbox: AnswerEditor,
  url: UrlEditor,
  email: EmailEditor,
  person: PersonEditor,
};

/** The editor of a field of any type. */
export function FieldEditor(props: EditorProps<FieldValue>) {
  const Editor = EDITORS[props.field.type];
  return <Editor {...props} />;
}
