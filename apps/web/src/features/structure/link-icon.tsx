import type { LinkType } from "@taskloom/shared";
import { ArrowLeftRight, Copy, OctagonAlert, OctagonMinus } from "lucide-react";

const ICONS = {
  blocked_by: OctagonMinus,
  blocks: OctagonAlert,
  relates: ArrowLeftRight,
  duplicates: Copy,
  duplicated_by: Copy,
} satisfies Record<LinkType, unknown>;

/** The picture of a kind of link. Decorative: name it beside the icon. */
export function LinkIcon({ type, className }: { type: LinkType; className?: string }) {
  const Icon = ICONS[type];
  return <Icon className={className} />;
}
