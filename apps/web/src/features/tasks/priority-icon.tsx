import type { Priority } from "@taskloom/shared";
import type { ReactNode } from "react";

const bars = (lit: number) =>
  [5, 8.5, 12].map((height, index) => (
    <rect
      key={height}
      x={1.5 + index * 5}
      y={14 - height}
      width={3}
      height={height}
      rx={1}
      fillOpacity={index < lit ? 1 : 0.3}
    />
  ));

const shapes: Record<Priority, ReactNode> = {
  none: <path d="M1.5 7.25h3v1.5h-3zm5 0h3v1.5h-3zm5 0h3v1.5h-3z" className="fill-faint" />,
  low: bars(1),
  medium: bars(2),
  high: bars(3),
  urgent: (
    <>
      <rect x={1} y={1} width={14} height={14} rx={3} className="fill-orange" />
      <path
        d="M8 4.5v4m0 3v.01"
        className="stroke-surface"
        strokeWidth={1.9}
        strokeLinecap="round"
      />
    </>
  ),
};

/** A priority as signal bars. Decorative: name it beside the icon, or on its button. */
export function PriorityIcon({ priority }: { priority: Priority }) {
  return (
    <svg aria-hidden viewBox="0 0 16 16" className="size-4 shrink-0 fill-muted">
      {shapes[priority]}
    </svg>
  );
}
