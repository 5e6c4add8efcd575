import { Color } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { ColorDot } from "@/ui/color-dot.tsx";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";

interface ColorPickerProps extends AnchoredProps {
  value: Color;
  onChange: (color: Color) => void;
}

/** Chooses one of the named colours, for a row that is edited in place. */
export function ColorPicker(props: ColorPickerProps) {
  const t = useTranslations("projects");
  return (
    <Picker<Color>
      {...props}
      label={t("color")}
      items={Color.options}
      getKey={(color) => color}
      getLabel={(color) => t(`colors.${color}`)}
      getIcon={(color) => <ColorDot color={color} />}
    />
  );
}
