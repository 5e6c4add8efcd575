import type { FieldType } from "@taskloom/shared";
import { viewOf } from "./registry.ts";

/** The icon of a type of field. */
export function FieldIcon({
  type,
  className = "text-faint",
}: {
  type: FieldType;
  className?: string;
}) {
  const view = viewOf({ type });
  return <view.Icon className={className} />;
}
