import clsx from "clsx";
import Link from "next/link";
import type { ComponentProps } from "react";

const variants = {
  primary: "bg-accent text-white shadow-card hover:brightness-95",
  secondary: "border border-line-strong bg-raised shadow-card hover:bg-subtle",
  ghost: "text-muted hover:bg-hover hover:text-fg aria-expanded:bg-hover aria-expanded:text-fg",
  danger: "bg-danger text-white shadow-card hover:brightness-95",
};

const sizes = {
  sm: { text: "h-7 px-2", square: "size-7" },
  md: { text: "h-8 px-3", square: "size-8" },
};

interface Look {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  /** As wide as it is tall, for a lone icon. */
  square?: boolean;
}

type AsButton = ComponentProps<"button"> & {
  href?: undefined;
  /** Ignores presses while work is under way. Unlike `disabled`, it keeps the focus. */
  pending?: boolean;
};
type AsLink = Omit<ComponentProps<typeof Link>, "href"> & { href: string };

/** `href` decides the element, and with it which other props are allowed. */
export type ButtonProps = Look & (AsButton | AsLink);

/** A button, or a link that looks like one. */
export function Button({
  variant = "secondary",
  size = "md",
  square = false,
  className,
  ...props
}: ButtonProps) {
  const classes = clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap select-none disabled:pointer-events-none disabled:opacity-50 aria-disabled:opacity-70",
    variants[variant],
    sizes[size][square ? "square" : "text"],
    className,
  );
  if (props.href !== undefined) return <Link {...props} className={classes} />;

  const { pending = false, onClick, ...rest } = props;
  return (
    <button
      type="button"
      aria-disabled={pending || undefined}
      {...rest}
      className={classes}
      onClick={pending ? (event) => event.preventDefault() : onClick}
    />
  );
}
