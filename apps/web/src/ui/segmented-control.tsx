import { type ReactNode, useId } from "react";

interface SegmentedControlProps<Value extends string> {
  label: string;
  options: readonly { value: Value; label: string; icon?: ReactNode }[];
  value: NoInfer<Value>;
  onChange: (value: NoInfer<Value>) => void;
  /** Shows only the icons; the labels remain the accessible names. */
  iconsOnly?: boolean;
}

/** Tabs that choose one of a few values. Radio buttons underneath, so the arrow keys work. */
export function SegmentedControl<Value extends string>({
  label,
  options,
  value,
  onChange,
  iconsOnly = false,
}: SegmentedControlProps<Value>) {
  const name = useId();
  return (
    <div
      role="radiogroup"
      aria-label={label}
      className="inline-flex w-fit shrink-0 rounded-md bg-hover p-0.5"
    >
      {options.map((option) => (
        <label
          key={option.value}
          className="relative flex h-6 items-center gap-1.5 rounded-[5px] px-2 font-medium whitespace-nowrap text-muted hover:text-fg has-checked:bg-raised has-checked:text-fg has-checked:shadow-card has-checked:ring has-checked:ring-line"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            title={iconsOnly ? option.label : undefined}
            className="absolute inset-0 z-1 size-full appearance-none rounded-[inherit]"
          />
          {option.icon}
          <span className={iconsOnly ? "sr-only" : undefined}>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
