import { colorFor } from "@taskloom/shared";
import clsx from "clsx";
import { UserRound } from "lucide-react";

const sizes = { sm: "size-5 text-[0.5625rem]", md: "size-7 text-2xs" };
const graphemes = new Intl.Segmenter();

function initials(name: string, count: number): string {
  return name
    .trim()
    .split(/\s+/, count)
    .map((word) => graphemes.segment(word).containing(0)?.segment)
    .join("")
    .toUpperCase();
}

interface AvatarProps {
  /** `undefined` draws the outline that stands for nobody. */
  name: string | undefined;
  size?: keyof typeof sizes;
  /** For a workspace rather than a person. */
  square?: boolean;
}

/** Initials on a colour taken from the name. Decorative: put the name beside it or on its button. */
export function Avatar({ name, size = "sm", square = false }: AvatarProps) {
  const shape = clsx(
    "inline-flex shrink-0 items-center justify-center",
    sizes[size],
    square ? "rounded-[5px]" : "rounded-full",
  );
  if (name === undefined) {
    return (
      <span aria-hidden className={clsx(shape, "border border-dashed border-faint text-faint")}>
        <UserRound className="size-3" />
      </span>
    );
  }
  // Drawn by CSS, so that the initials are no part of the text that is copied or searched.
  return (
    <span
      aria-hidden
      data-color={colorFor(name)}
      data-initials={initials(name, square ? 1 : 2)}
      className={clsx(
        shape,
        "bg-tone/20 leading-none font-semibold text-tone-fg before:content-[attr(data-initials)]",
      )}
    />
  );
}
