import { mergeText, resolveText, type Overlap } from "@taskloom/shared";
import { useId, useState } from "react";
import { useTranslations } from "use-intl";
import { Field } from "@/ui/field.tsx";
import { Textarea } from "@/ui/textarea.tsx";
import type { Refusal } from "../core/outbox.ts";
import type { ShownTask } from "../shown-task.ts";
import { RefusalActions } from "./refusal-actions.tsx";

const SIDES = ["mine", "theirs", "both"] as const;
type Side = (typeof SIDES)[number];

function textOf({ mine, theirs }: Overlap, side: Side): string {
  if (side !== "both") return side === "mine" ? mine : theirs;
  return theirs === "" || mine === "" ? theirs + mine : `${theirs.replace(/\n$/, "")}\n\n${mine}`;
}

interface OverlapChoiceProps {
  number: number;
  overlap: Overlap;
  chosen: Side | undefined;
  onChoose: (side: Side) => void;
}

function OverlapChoice({ number, overlap, chosen, onChoose }: OverlapChoiceProps) {
  const t = useTranslations("sync.overlap");
  const name = useId();
  return (
    <fieldset className="grid min-w-0 gap-2 sm:grid-cols-2">
      <legend className="mb-1.5 font-medium">{t("passage", { number })}</legend>
      {SIDES.map((side) => (
        <label
          key={side}
          className="min-w-0 cursor-pointer rounded-lg border border-line-strong px-3 py-2 hover:bg-hover has-checked:border-accent-fg sm:last:col-span-2"
        >
          <span className="flex items-center gap-2 font-medium">
            <input
              type="radio"
              name={name}
              checked={chosen === side}
              onChange={() => onChoose(side)}
              className="accent-accent"
            />
            {t(side)}
          </span>
          {side !== "both" && (
            <span className="mt-1 block wrap-anywhere whitespace-pre-wrap">
              {overlap[side].trim() || <i className="text-muted">{t("removed")}</i>}
            </span>
          )}
        </label>
      ))}
    </fieldset>
  );
}

interface MergeFormProps {
  refusal: Refusal;
  task: ShownTask;
  texts: Overlap & { base: string };
}

/** Shows both texts wherever two edits of a description overlap, and saves what is chosen. */
export function MergeForm({ refusal, task, texts }: MergeFormProps) {
  const t = useTranslations("sync.overlap");
  const [choices, setChoices] = useState<Record<number, Side>>({});
  const [typed, setTyped] = useState<string>();
  const [merge, setMerge] = useState<{ theirs: string; parts: ReturnType<typeof mergeText> }>();
  // Once choosing has begun nothing moves. The server merges in what has changed since.
  const hasBegun = typed !== undefined || Object.keys(choices).length > 0;
  if (!merge || (!hasBegun && merge.theirs !== texts.theirs)) {
    setMerge({ theirs: texts.theirs, parts: mergeText(texts.base, texts.mine, texts.theirs) });
    return null;
  }

  const overlaps = merge.parts.filter((part) => typeof part !== "string");
  const isDecided = overlaps.every((_, index) => index in choices);
  const description =
    typed ??
    resolveText(merge.parts, (overlap, index) => textOf(overlap, choices[index] ?? "mine"));
  const { command } = refusal;
  const mended =
    isDecided && command.type === "update"
      ? { ...command, patch: { ...command.patch, description, baseDescription: merge.theirs } }
      : undefined;

  return (
    <div className="flex flex-col gap-4">
      {overlaps.map((overlap, index) => (
        <OverlapChoice
          key={index}
          number={index + 1}
          overlap={overlap}
          chosen={choices[index]}
          onChoose={(side) => {
            setChoices({ ...choices, [index]: side });
            setTyped(undefined);
          }}
        />
      ))}
      {isDecided ? (
        <Field label={t("result")}>
          <Textarea
            value={description}
            onChange={({ target }) => setTyped(target.value)}
            className="max-h-72"
          />
        </Field>
      ) : (
        <p className="text-muted">{t("choose")}</p>
      )}
      <RefusalActions refusal={refusal} task={task} mended={mended} sendLabel={t("save")} />
    </div>
  );
}
