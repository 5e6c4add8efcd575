import { LIMITS } from "@taskloom/shared";
import { Paperclip, X } from "lucide-react";
import { useRef } from "react";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { FilePicker } from "@/ui/file-picker.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { toast } from "@/ui/toast.ts";
import { DropArea } from "./drop-area.tsx";
import { tooLarge } from "./send-file.ts";
import { stageFiles, useStagedStore } from "./staged-store.ts";

/** The files that a new task will get, as buttons for the row of its properties. */
export function StagedFiles() {
  const t = useTranslations("attachments");
  const { me } = useWorkspace();
  const files = useStagedStore((staged) => staged[me.id]) ?? [];
  const picker = useRef<HTMLInputElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  function add(chosen: File[]) {
    const fitting = chosen.filter(({ size }) => size <= LIMITS.attachmentBytes);
    for (const { name } of chosen.filter((file) => !fitting.includes(file)))
      toast.error(t("failed", { name }), { description: tooLarge().message });
    stageFiles(me.id, [...files, ...fitting]);
  }

  function remove(index: number) {
    addButton.current?.focus();
    stageFiles(me.id, files.toSpliced(index, 1));
  }

  return (
    <>
      <IconButton
        ref={addButton}
        label={t("add")}
        variant="secondary"
        className="text-muted"
        onClick={() => picker.current?.click()}
      >
        <Paperclip className="size-3.5" />
      </IconButton>
      {files.map(({ name }, index) => (
        <Button
          key={index}
          size="sm"
          aria-label={t("remove", { name })}
          onClick={() => remove(index)}
          className="max-w-48 text-xs"
        >
          <span className="truncate">{name}</span>
          <X className="size-3.5 text-muted" />
        </Button>
      ))}
      <FilePicker ref={picker} onFiles={add} />
      <DropArea onFiles={add} />
    </>
  );
}
