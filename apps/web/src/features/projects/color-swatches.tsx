import { Color } from "@taskloom/shared";
import { Check } from "lucide-react";
import { useTranslations } from "use-intl";

interface ColorSwatchesProps {
  name: string;
  value: Color | undefined;
  onChange: (color: Color) => void;
}

/** The named colours as a row of radio buttons, for a form. */
export function ColorSwatches({ name, value, onChange }: ColorSwatchesProps) {
  const t = useTranslations("projects");
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium">{t("color")}</legend>
      <div className="flex flex-wrap gap-1.5">
        {Color.options.map((color) => (
          <span key={color} data-color={color} className="relative flex">
            <input
              type="radio"
              name={name}
              aria-label={t(`colors.${color}`)}
              checked={color === value}
              onChange={() => onChange(color)}
              className="size-6 appearance-none rounded-full bg-tone"
            />
            {color === value && (
              <Check className="pointer-events-none absolute inset-0 m-auto size-3.5 stroke-3 text-surface" />
            )}
          </span>
        ))}
      </div>
    </fieldset>
  );
}
