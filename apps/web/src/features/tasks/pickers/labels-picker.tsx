import { createValidator } from "@taskloom/kit/validator";
import { colorFor, errorMap, labelKey, LabelName } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { toast } from "@/ui/toast.ts";
import { useLookups } from "../use-lookups.ts";

const labelName = createValidator(LabelName, { messages: errorMap });

/** A change and not the new set, so that two people's edits to the labels both stand. */
export interface LabelChange {
  add?: string[];
  remove?: string[];
}

interface LabelsPickerProps extends AnchoredProps {
  value: readonly string[];
  onChange: (change: LabelChange) => void;
}

/** Adds and removes labels. Typing a name that is not there yet offers to make it. */
export function LabelsPicker({ value, onChange, ...popup }: LabelsPickerProps) {
  const t = useTranslations();
  const { labels } = useWorkspace();
  const lookups = useLookups();
  const unsaved = value.filter((name) => lookups.label(name) === undefined);

  function create(typed: string) {
    const name = labelName.validate(typed);
    if (name.ok) onChange({ add: [name.value] });
    else toast.error(t("labels.badName"), { description: name.error.issues[0]?.message ?? "" });
  }

  return (
    <Picker<string>
      {...popup}
      multiple
      label={t("tasks.labels")}
      items={[...labels.map(({ name }) => name), ...unsaved]}
      getKey={labelKey}
      getLabel={(name) => name}
      getIcon={(name) => (
        <ColorDot color={lookups.label(name)?.color ?? colorFor(labelKey(name))} />
      )}
      value={value}
      onChange={(_names, { item, selected }) =>
        onChange(selected ? { add: [item] } : { remove: [item] })
      }
      onCreate={create}
    />
  );
}
