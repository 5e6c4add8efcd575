import {
  DateOrder,
  DecimalMark,
  IMPORT_ENCODINGS,
  type ImportChoices,
  type ImportOutline,
  type ImportQuestion,
} from "@taskloom/shared";
import { useId } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Select } from "@/ui/select.tsx";
import { withAnswer } from "./choices.ts";

/** The corrections so far, and the way to make another. */
export interface ChoiceProps {
  choices: ImportChoices;
  onChange: (choices: ImportChoices) => void;
}

/** No sheet can have this name, so the server answers with the names that there are. */
const WHICH_SHEET = "?";

const Worded = DateOrder.or(DecimalMark);

function useAnswerText(): (choice: ImportQuestion["choice"], answer: string) => string {
  const t = useTranslations("imports.answers");
  return (choice, answer) => {
    const isWord = choice === "dateOrder" || choice === "decimal";
    const word = isWord ? Worded.safeParse(answer).data : undefined;
    return word ? t(word) : answer;
  };
}

const reveal = (box: HTMLElement | null) => box?.scrollIntoView({ block: "nearest" });

/** What the file leaves open, with a button for each answer. Nothing is guessed. */
export function Question(props: ChoiceProps & { message: string; question: ImportQuestion }) {
  const t = useTranslations("imports.questions");
  const { choice, answers } = props.question;
  const textOf = useAnswerText();
  const id = useId();
  return (
    <section ref={reveal} aria-labelledby={id} className="rounded-lg bg-accent-soft p-4">
      <div role="alert">
        <h3 id={id} className="font-semibold">
          {t(choice)}
        </h3>
        {choice !== "sheet" && <p className="mt-0.5 wrap-anywhere">{props.message}</p>}
      </div>
      <div className="mt-3 flex max-h-56 flex-wrap gap-2 overflow-y-auto p-0.5">
        {answers.map((answer) => (
          <Button
            key={answer}
            className="max-w-full"
            onClick={() => props.onChange(withAnswer(props.choices, choice, answer))}
          >
            <span className="truncate">{textOf(choice, answer)}</span>
          </Button>
        ))}
      </div>
    </section>
  );
}

/** How the file is read: its encoding or its sheet, and the answers given so far, to change. */
export function ReadingChoices(props: ChoiceProps & { outline: ImportOutline | undefined }) {
  const { outline, choices, onChange } = props;
  const t = useTranslations("imports.reading");
  const textOf = useAnswerText();
  const isTable = outline !== undefined && outline.columns.length > 0;
  const encoding = choices.encoding ?? (isTable ? outline.encoding : null);
  const selects = [
    ["encoding", encoding, [...new Set([encoding ?? "", ...IMPORT_ENCODINGS])].sort()],
    ["dateOrder", choices.dateOrder, DateOrder.options],
    ["decimal", choices.decimal, DecimalMark.options],
  ] as const;

  return (
    <div className="grid items-end gap-3 empty:hidden sm:grid-cols-3">
      {selects.map(
        ([choice, value, answers]) =>
          value && (
            <Field key={choice} label={t(choice)}>
              <Select<string>
                options={answers.map((each) => ({ value: each, label: textOf(choice, each) }))}
                value={value}
                onChange={(answer) => onChange(withAnswer(choices, choice, answer))}
              />
            </Field>
          ),
      )}
      {outline?.encoding === null && (
        <Button onClick={() => onChange(withAnswer(choices, "sheet", WHICH_SHEET))}>
          {t("sheet")}
        </Button>
      )}
    </div>
  );
}
