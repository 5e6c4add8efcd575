import type { Project, Task } from "@taskloom/shared";
import { RefreshCcwDot, Repeat } from "lucide-react";
import { useTranslations } from "use-intl";
import { RecurrencePicker } from "@/features/recurrence/recurrence-picker.tsx";
import { useRuleWords } from "@/features/recurrence/use-rule-words.ts";
import type { Property } from "@/features/tasks/use-properties.tsx";
import { CyclePicker } from "./cycle-picker.tsx";
import { useCyclesOf, useCycleWords } from "./use-cycles.ts";

type Plans = Pick<Task, "cycle" | "recurrence">;

/** A task's cycle and how it repeats, to go with its other properties. */
export function usePlanningProperties(
  project: Project | undefined,
  { cycle, recurrence, due }: Plans & Pick<Task, "due">,
  onChange: (patch: Partial<Plans>) => void,
): Property[] {
  const t = useTranslations();
  const { name } = useCycleWords();
  const { rule } = useRuleWords();
  const known = useCyclesOf(project?.key ?? "").find(({ number }) => number === cycle);
  if (!project) return [];

  return [
    {
      name: "recurrence",
      icon: <Repeat className="text-faint" />,
      text: recurrence ? rule(recurrence) : t("recurrence.never"),
      isSet: recurrence !== null,
      picker: (popup) => (
        <RecurrencePicker
          {...{ ...popup, project, due }}
          value={recurrence}
          onChange={(chosen) => onChange({ recurrence: chosen })}
        />
      ),
    },
    {
      name: "cycle",
      icon: <RefreshCcwDot className="text-faint" />,
      text: cycle === null ? t("cycles.none") : name(known ?? { number: cycle }),
      isSet: cycle !== null,
      picker: (popup) => (
        <CyclePicker
          {...popup}
          project={project}
          value={cycle}
          onChange={(chosen) => onChange({ cycle: chosen })}
        />
      ),
    },
  ];
}
