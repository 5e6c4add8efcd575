import {
  BuiltInGrouping,
  type FilterChoice,
  type FilterFieldInfo,
  type FilterOperator,
  type FilterTerm,
  printValue,
  type Vocabulary,
} from "@taskloom/shared";
import clsx from "clsx";
import { useFormatter, useTranslations } from "use-intl";
import { useBuiltInChoices } from "@/features/views/use-choices.tsx";
import { Avatar } from "@/ui/avatar.tsx";
import { ColorDot } from "@/ui/color-dot.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Menu } from "@/ui/menu.tsx";
import { Picker } from "@/ui/picker.tsx";
import { Popover } from "@/ui/popover.tsx";
import { CHIP_PART } from "./chip-frame.tsx";
import { choiceOf } from "./choice-of.ts";
import { useTermWords } from "./use-term-words.ts";

const useTypedValue = lazyModule(() => import("./typed-value.tsx"));

const CHOSEN_FROM_A_LIST = ["select", "multi_select", "person", "checkbox"];

const isEquality = (operator: FilterOperator) => operator === ":" || operator === "=";

interface TermControlsProps {
  vocabulary: Vocabulary;
  field: FilterFieldInfo;
  term: FilterTerm;
  negated: boolean;
  onChange: (chip: { negated: boolean; filter: FilterTerm }) => void;
  /** Whether the values are being edited. */
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

function OperatorMenu({ field, term, negated, onChange }: TermControlsProps) {
  const t = useTranslations("filters");
  const words = useTermWords(field);
  const current = words.operator(term.operator, negated);
  const item = (operator: FilterOperator, not: boolean) => {
    const label = words.operator(operator, not);
    const filter = { ...term, operator };
    return {
      label,
      checked: label === current,
      onSelect: () => onChange({ negated: not, filter }),
    };
  };
  // Nothing is more or less than an empty value.
  const isBlank =
    field.name !== "priority" &&
    term.values.some((value) => ["none", "invalid"].includes(printValue(value)));
  const comparisons = field.operators.filter((operator) => !isEquality(operator) && !isBlank);
  return (
    <Menu
      label={field.label}
      items={[
        ...field.operators
          .filter(isEquality)
          .flatMap((each) => [item(each, false), item(each, true)]),
        ...comparisons.map((operator) => item(operator, false)),
        !isEquality(term.operator) && "separator",
        !isEquality(term.operator) && {
          label: t("invert"),
          onSelect: () => onChange({ negated: !negated, filter: term }),
        },
      ]}
      trigger={
        <button
          type="button"
          aria-label={t("operator", { field: field.label, operator: current })}
          className={clsx(CHIP_PART, "shrink-0 text-muted")}
        >
          {current}
        </button>
      }
    />
  );
}

function Values(props: TermControlsProps) {
  const { vocabulary, field, term, negated, onChange, open, onOpenChange } = props;
  const t = useTranslations("filters");
  const format = useFormatter();
  const words = useTermWords(field);
  const builtIn = useBuiltInChoices(vocabulary);
  const isListed = CHOSEN_FROM_A_LIST.includes(field.type);
  const typed = useTypedValue(open && !isListed);

  function iconOf({ value, label, color }: FilterChoice) {
    const grouping = BuiltInGrouping.safeParse(field.name).data;
    const known = grouping && builtIn[grouping].find((choice) => choice.value === value);
    if (known) return known.icon;
    if (field.type === "person" && typeof value === "string") return <Avatar name={label} />;
    return color && <ColorDot color={color} />;
  }

  // A link may name a label that is gone. It still filters, so it must still show.
  const chosen = term.values.map(
    (value) => choiceOf(value, field) ?? { value, label: words.value(value) },
  );
  const names = chosen.map(({ label }) => label);
  const popup = {
    open,
    onOpenChange,
    label: field.label,
    trigger: (
      <button type="button" className={CHIP_PART}>
        {chosen.length === 1 && chosen[0] && iconOf(chosen[0])}
        <span className="max-w-56 truncate">
          {format.list(names, { type: "disjunction" }) || t("choose")}
        </span>
      </button>
    ),
  };

  if (!isListed) {
    return (
      <Popover {...popup} open={typed !== undefined} className="flex w-60 flex-col">
        {(close) =>
          typed && (
            <typed.TypedValue
              field={field}
              term={term}
              onChange={(filter) => {
                onChange({ negated, filter });
                close();
              }}
            />
          )
        }
      </Popover>
    );
  }
  const choose = (choices: FilterChoice[]) =>
    onChange({ negated, filter: { ...term, values: choices.map(({ value }) => value) } });
  const picker = {
    ...popup,
    items: [...new Set([...field.choices, ...chosen])],
    getKey: ({ value }: FilterChoice) => printValue(value),
    getLabel: ({ label }: FilterChoice) => label,
    getIcon: iconOf,
  };
  return isEquality(term.operator) ? (
    <Picker<FilterChoice> {...picker} multiple value={chosen} onChange={choose} />
  ) : (
    <Picker<FilterChoice> {...picker} value={chosen[0]} onChange={(one) => choose([one])} />
  );
}

/** The operator and the values of one term, each edited in place. */
export function TermControls(props: TermControlsProps) {
  return (
    <>
      <OperatorMenu {...props} />
      <Values {...props} />
    </>
  );
}
