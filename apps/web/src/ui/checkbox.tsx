import clsx from "clsx";
import { type ComponentProps, useId } from "react";

interface CheckboxProps extends Omit<ComponentProps<"input">, "type" | "value" | "onChange"> {
  label: string;
  hint?: string;
  value: boolean | undefined;
  onChange: (checked: boolean) => void;
}

/** A checkbox with its label beside it. */
export function Checkbox({
  label,
  hint,
  value = false,
  onChange,
  className,
  ...props
}: CheckboxProps) {
  const hintId = useId();
  return (
    <div className={className}>
      <label className={clsx("flex w-fit items-center gap-2", hint !== undefined && "font-medium")}>
        <input
          type="checkbox"
          aria-describedby={hint === undefined ? undefined : hintId}
          {...props}
          checked={value}
          onChange={(event) => onChange(event.target.checked)}
          className="checkbox"
        />
        {label}
      </label>
      {hint !== undefined && (
        <p id={hintId} className="mt-0.5 pl-6 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}
