import type { LabelRow } from "@taskloom/db";
import { Label } from "@taskloom/shared";

/** A label as the API shows it. */
export function presentLabel({ id, name, color, trashedAt }: LabelRow): Label {
  return Label.decode({ id, name, color, trashedAt: trashedAt?.toISOString() ?? null });
}
