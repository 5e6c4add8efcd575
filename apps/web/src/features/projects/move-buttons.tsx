import { ArrowDown, ArrowUp } from "lucide-react";
import { useTranslations } from "use-intl";
import { IconButton } from "@/ui/icon-button.tsx";

interface MoveButtonsProps {
  name: string;
  position: number;
  count: number;
  onMove: (position: number) => void;
}

/** Moves a row of settings up or down its list. */
export function MoveButtons({ name, position, count, onMove }: MoveButtonsProps) {
  const t = useTranslations("projects.statuses");
  // Not `disabled` at either end: that would drop the focus of someone who has just moved it there.
  const mover = (to: number) => {
    const possible = to >= 0 && to < count;
    return {
      "aria-disabled": !possible,
      className: "aria-disabled:opacity-30!",
      onClick: () => possible && onMove(to),
    };
  };

  return (
    <>
      <IconButton label={t("moveUp", { name })} {...mover(position - 1)}>
        <ArrowUp />
      </IconButton>
      <IconButton label={t("moveDown", { name })} {...mover(position + 1)}>
        <ArrowDown />
      </IconButton>
    </>
  );
}
