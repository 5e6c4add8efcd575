import { type Cycle, openCycles, phaseOf, type Project } from "@taskloom/shared";
import { CircleSlash } from "lucide-react";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { CycleIcon } from "./cycle-icon.tsx";
import { useCyclesOf, useCycleWords, useProjectDay } from "./use-cycles.ts";

interface CyclePickerProps extends AnchoredProps {
  project: Pick<Project, "key" | "timeZone">;
  /** A cycle's number, `null` for none, or undefined where tasks differ. */
  value: number | null | undefined;
  onChange: (cycle: number | null) => void;
}

/** Chooses a cycle that is still open. A name that none has plans the next cycle under it. */
export function CyclePicker({ project, value, onChange, ...popup }: CyclePickerProps) {
  const t = useTranslations();
  const words = useCycleWords();
  const day = useProjectDay(project);
  const cycles = openCycles(useCyclesOf(project.key), day);
  const { saveOrToast } = useSettingsChange();
  const plan = (name: string) =>
    saveOrToast(async (api) =>
      onChange((await api.cycles.create.mutate({ project: project.key, name })).number),
    );

  return (
    <Picker<Cycle | null>
      {...popup}
      label={t("tasks.cycle")}
      items={[...cycles, null]}
      getKey={(cycle) => cycle?.id ?? "none"}
      getLabel={(cycle) => (cycle ? words.name(cycle) : t("cycles.none"))}
      getKeywords={(cycle) => (cycle ? t(`cycles.phases.${phaseOf(cycle, day)}`) : "")}
      getIcon={(cycle) =>
        cycle ? <CycleIcon phase={phaseOf(cycle, day)} /> : <CircleSlash className="text-faint" />
      }
      // With no cycle yet, Enter should give the first one and not keep none.
      value={cycles.find(({ number }) => number === value)}
      onChange={(cycle) => onChange(cycle?.number ?? null)}
      onCreate={(name) => void plan(name)}
    />
  );
}
