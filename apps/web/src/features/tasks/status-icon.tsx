import type { Status, StatusCategory } from "@taskloom/shared";
import type { ReactNode } from "react";

const ring = { cx: 8, cy: 8, r: 6, stroke: "currentColor", strokeWidth: 1.5 };

const disc = (mark: string) => (
  <>
    <circle {...ring} fill="currentColor" />
    <path
      d={mark}
      className="stroke-surface"
      strokeWidth={1.5}
      strokeLinecap="round"
      strokeLinejoin="round"
    />
  </>
);

const shapes: Record<StatusCategory, ReactNode> = {
  backlog: <circle {...ring} pathLength={24} strokeDasharray="1.2 0.8" />,
  unstarted: <circle {...ring} />,
  started: (
    <>
      <circle {...ring} />
      <path d="M8 4.25a3.75 3.75 0 0 1 0 7.5z" fill="currentColor" />
    </>
  ),
  completed: disc("m5.25 8.25 1.9 1.9 3.6-4"),
  canceled: disc("m5.75 5.75 4.5 4.5m0-4.5-4.5 4.5"),
};

/** A status as a shape for its category, in its own colour. Decorative: name it beside the icon. */
export function StatusIcon({ status }: { status: Pick<Status, "category" | "color"> | undefined }) {
  return (
    <svg
      aria-hidden
      viewBox="0 0 16 16"
      fill="none"
      data-color={status?.color ?? "gray"}
      className="size-4 shrink-0 text-tone"
    >
      {shapes[status?.category ?? "unstarted"]}
    </svg>
  );
}
