import clsx from "clsx";
import type { ComponentProps } from "react";
import { useFieldControl } from "./field.tsx";

/** A one-line text box. `bare` leaves out the border, for editing in place. */
export function Input({
  bare = false,
  className,
  ...props
}: ComponentProps<"input"> & { bare?: boolean }) {
  return (
    <input
      {...useFieldControl()}
      {...props}
      className={clsx(bare ? "w-full outline-none" : "control", className)}
    />
  );
}
