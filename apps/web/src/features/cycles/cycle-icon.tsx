import type { CyclePhase } from "@taskloom/shared";
import { CircleCheck, CircleDashed, CirclePlay } from "lucide-react";

/** Where a cycle stands, as a shape. */
export function CycleIcon({ phase }: { phase: CyclePhase }) {
  if (phase === "current") return <CirclePlay className="text-accent-fg" />;
  return phase === "upcoming" ? (
    <CircleDashed className="text-faint" />
  ) : (
    <CircleCheck className="text-faint" />
  );
}
