import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps } from "react";
import { useFieldControl } from "./field.tsx";

interface SelectProps<Value extends string | number> extends Omit<
  ComponentProps<"select">,
  "value" | "onChange" | "children"
> {
  options: readonly { value: Value; label: string }[];
  value: NoInfer<Value> | undefined;
  onChange: (value: NoInfer<Value>) => void;
}

/** The platform's own select, for a short fixed list. Longer lists want a `Picker`. */
export function Select<Value extends string | number>({
  options,
  onChange,
  className,
  ...props
}: SelectProps<Value>) {
  return (
    <span className={clsx("relative block", className)}>
      <select
        {...useFieldControl()}
        {...props}
        className="control appearance-none truncate pr-7"
        onChange={(event) => {
          const option = options[event.target.selectedIndex];
          if (option) onChange(option.value);
        }}
      >
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute inset-y-0 right-2 my-auto size-3.5 text-muted" />
    </span>
  );
}
