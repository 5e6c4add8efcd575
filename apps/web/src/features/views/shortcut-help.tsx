import { Keyboard } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { Popover } from "@/ui/popover.tsx";
import { useShortcut } from "@/ui/use-shortcut.ts";
import { PROPERTY_KEYS } from "./rows/property-keys.ts";

const ARROWS = "ArrowLeft+ArrowUp+ArrowDown+ArrowRight";

function Line({ name, keys, spoken = keys }: { name: string; keys: string; spoken?: string }) {
  return (
    <div className="flex h-7 items-center justify-between gap-3">
      <dt>{name}</dt>
      <dd className="flex">
        <Kbd keys={keys} />
        <span className="sr-only">{spoken}</span>
      </dd>
    </div>
  );
}

/** Lists the keys that work in a list or on a board. */
export function ShortcutHelp({ board }: { board: boolean }) {
  const t = useTranslations();
  const editable = useCan("task.write");
  const [open, setOpen] = useState(false);
  useShortcut("?", () => setOpen(true));
  const label = t("views.shortcuts.label");

  return (
    <Popover
      label={label}
      align="end"
      className="w-72 px-3 py-2"
      open={open}
      onOpenChange={setOpen}
      trigger={
        <IconButton label={label} shortcut="?" className="@max-lg:hidden pointer-coarse:hidden">
          <Keyboard />
        </IconButton>
      }
    >
      <dl>
        <Line
          name={t("views.shortcuts.focus")}
          keys={board ? `${ARROWS}+j+k` : "ArrowUp+ArrowDown+j+k"}
          spoken={t("views.shortcuts.focusKeys")}
        />
        <Line name={t("views.shortcuts.open")} keys="Enter" />
        {editable && board && (
          <Line
            name={t("views.shortcuts.move")}
            keys={`Shift+${ARROWS}`}
            spoken={t("views.shortcuts.moveKeys")}
          />
        )}
        {editable &&
          PROPERTY_KEYS.map(({ property, key }) => (
            <Line key={key} name={t(`tasks.${property}`)} keys={key} />
          ))}
        {editable && <Line name={t("views.newTask")} keys="c" />}
        <Line name={t("views.shortcuts.search")} keys="/" />
        <Line name={t("views.shortcuts.filter")} keys="f" />
        <Line name={t("views.shortcuts.filterText")} keys="Shift+f" />
      </dl>
    </Popover>
  );
}
