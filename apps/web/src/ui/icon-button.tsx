import { Button, type ButtonProps } from "./button.tsx";
import { Tooltip } from "./tooltip.tsx";

type IconButtonProps = ButtonProps & {
  /** Both the accessible name and the tooltip. */
  label: string;
  shortcut?: string;
};

/** A button or link that shows only an icon. */
export function IconButton({ label, shortcut, ...props }: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut}>
      <Button variant="ghost" size="sm" square aria-label={label} {...props} />
    </Tooltip>
  );
}
