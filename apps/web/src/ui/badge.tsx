import type { Color } from "@taskloom/shared";
import clsx from "clsx";
import type { ReactNode } from "react";
import { ColorDot } from "./color-dot.tsx";

/** A small pill of text, led by a dot if it has a colour. */
export function Badge({
  color,
  className,
  children,
}: {
  color?: Color;
  className?: string;
  children: ReactNode;
}) {
  return (
    <span
      className={clsx(
        "inline-flex h-5 min-w-0 items-center gap-1.5 rounded-full border px-2 text-xs font-normal text-muted",
        className,
      )}
    >
      {color && <ColorDot color={color} />}
      <span className="truncate">{children}</span>
    </span>
  );
}
