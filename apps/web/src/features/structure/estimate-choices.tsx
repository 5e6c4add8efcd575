import { Estimate, LIMITS } from "@taskloom/shared";
import clsx from "clsx";
import { Check, Triangle } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useListbox } from "@/features/filters/use-listbox.ts";
import { readNumber } from "@/i18n/parse-number.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { search } from "@/ui/picker-search.ts";
import { SEARCH_BOX } from "./task-choices.tsx";

const USUAL = [null, 1, 2, 3, 5, 8, 13];

interface EstimateChoicesProps {
  value: number | null | undefined;
  onPick: (estimate: number | null) => void;
}

/** The usual sizes, below a box that takes any other. */
export function EstimateChoices({ value, onPick }: EstimateChoicesProps) {
  const t = useTranslations();
  const [text, setText] = useState("");
  const reading = readNumber(text.trim(), useRegion());
  const typed =
    reading.kind === "value" ? Estimate.safeParse(Number(reading.value)).data : undefined;

  const wordsFor = (size: number | null) =>
    size === null ? t("tasks.noEstimate") : t("structure.estimate.points", { size });
  const usual = [...new Set([...USUAL, value ?? null])].sort((a, b) => (a ?? -1) - (b ?? -1));
  const sizes = typed === undefined ? search(usual, text, wordsFor) : [typed];
  const listbox = useListbox({
    label: t("tasks.estimate"),
    items: sizes,
    keyOf: String,
    // Enter alone must not clear an estimate.
    eager: text.trim() !== "",
    onPick,
  });

  return (
    <>
      <input
        {...listbox.input}
        autoFocus
        inputMode="decimal"
        aria-label={t("tasks.estimate")}
        placeholder={t("structure.estimate.placeholder")}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          listbox.rewind();
        }}
        onKeyDown={listbox.onKeyDown}
        className={SEARCH_BOX}
      />
      <div {...listbox.list} className="p-1">
        {sizes.map((size, index) => (
          <div key={size} {...listbox.option(size, index)} className="popup-row">
            <Triangle className={size === null ? "text-faint" : "text-muted"} />
            <span className="flex-1 truncate">{wordsFor(size)}</span>
            <Check className={clsx(size !== value && "invisible")} />
          </div>
        ))}
      </div>
      <p role="status" className="px-3 py-2.5 text-muted empty:p-0">
        {sizes.length === 0 && t("structure.estimate.range", { max: LIMITS.estimate })}
      </p>
    </>
  );
}
