import type { Color } from "@taskloom/shared";

/** A dot in one of the named colours. */
export function ColorDot({ color }: { color: Color }) {
  return <span data-color={color} className="inline-block size-2 shrink-0 rounded-full bg-tone" />;
}
