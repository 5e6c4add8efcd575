import { type Cycle, phaseOf, type Project } from "@taskloom/shared";
import { CircleCheck, Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { CycleForm } from "./cycle-form.tsx";
import { useCycleWords, useProjectDay } from "./use-cycles.ts";

type Request =
  { kind: "create"; cycle?: undefined } | { kind: "edit" | "complete" | "delete"; cycle: Cycle };

interface CycleChanges {
  create: () => void;
  /** What can be done to `cycle`, for a menu or the palette. */
  of: (cycle: Cycle) => { label: string; icon: ReactNode; danger: boolean; onSelect: () => void }[];
  /** Render this once. */
  dialogs: ReactNode;
}

const ICONS = { edit: <Pencil />, complete: <CircleCheck />, delete: <Trash2 /> };

/** Plans, edits, completes and deletes a project's cycles, each behind its dialog. */
export function useCycleChanges(
  project: Project,
  onDone?: (kind: Request["kind"], cycle: Cycle) => void,
): CycleChanges {
  const t = useTranslations("cycles");
  const words = useCycleWords();
  const day = useProjectDay(project);
  const utils = trpc.useUtils();
  const { save } = useSettingsChange();
  const [request, setRequest] = useState<Request>();
  const close = () => setRequest(undefined);

  function finish(kind: Request["kind"], cycle: Cycle) {
    close();
    void utils.cycles.list.invalidate();
    onDone?.(kind, cycle);
  }

  function dialogOf({ kind, cycle }: Request) {
    if (kind === "create" || kind === "edit") {
      return (
        <Dialog open onOpenChange={close} title={t(kind)}>
          <CycleForm
            project={project}
            cycle={cycle}
            onSaved={(saved) => finish(kind, saved)}
            onCancel={close}
          />
        </Dialog>
      );
    }
    const input = { project: project.key, cycle: String(cycle.number) };
    return (
      <ConfirmDialog
        open
        onOpenChange={close}
        title={t(`${kind}Ask`, { cycle: words.name(cycle) })}
        description={t(`${kind}Hint`)}
        confirmLabel={t(kind)}
        danger={kind === "delete"}
        onConfirm={async () => finish(kind, await save((api) => api.cycles[kind].mutate(input)))}
      />
    );
  }

  return {
    create: () => setRequest({ kind: "create" }),
    of: (cycle) =>
      (["edit", "complete", "delete"] as const)
        .filter((kind) => kind !== "complete" || phaseOf(cycle, day) === "current")
        .map((kind) => ({
          label: t(kind),
          icon: ICONS[kind],
          danger: kind === "delete",
          onSelect: () => setRequest({ kind, cycle }),
        })),
    dialogs: request && dialogOf(request),
  };
}
