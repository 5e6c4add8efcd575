import { currencyOf, toDecimal } from "@taskloom/shared";
import { ArrowUpRight } from "lucide-react";
import { useTranslations } from "use-intl";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { OutsideLink } from "../cells.tsx";
import type { EditorProps } from "../field-view.ts";
import { mailAddress, webAddress } from "../values.ts";
import { readQuantity } from "./readings.ts";
import { TypedEditor } from "./typed-editor.tsx";

const verbatim = {
  write: (value: unknown) => (typeof value === "string" ? value : undefined),
  read: (text: string) => ({ kind: "value", value: text }) as const,
};

/** A line of text. */
export function TextEditor(props: EditorProps<string>) {
  return <TypedEditor {...props} {...verbatim} />;
}

interface AddressEditorProps extends EditorProps<string> {
  inputMode: "url" | "email";
  hrefOf: (text: string) => string | undefined;
}

function AddressEditor({ hrefOf, ...props }: AddressEditorProps) {
  const t = useTranslations("fields");
  const value = verbatim.write(props.value) ?? "";
  const href = props.look === "row" ? hrefOf(value) : undefined;
  const link = href && (
    <OutsideLink
      href={href}
      aria-label={t("open", { value })}
      className="flex size-7 items-center justify-center rounded-md hover:bg-hover hover:text-fg"
    >
      <ArrowUpRight />
    </OutsideLink>
  );
  return <TypedEditor {...props} {...verbatim} suffix={link} />;
}

/** An address on the web. */
export function UrlEditor(props: EditorProps<string>) {
  return <AddressEditor {...props} inputMode="url" hrefOf={webAddress} />;
}

/** An email address. */
export function EmailEditor(props: EditorProps<string>) {
  return <AddressEditor {...props} inputMode="email" hrefOf={mailAddress} />;
}

/** A phone's number pad has no minus sign. */
const keysFor = ({ field }: EditorProps<number>) =>
  typeof field.min === "number" && field.min >= 0 ? "decimal" : undefined;

/** A number, written as the reader writes them. */
export function NumberEditor(props: EditorProps<number>) {
  const region = useRegion();
  const { editable } = useNumbers();
  const spell = (value: number) => editable(String(value));
  return (
    <TypedEditor
      {...props}
      inputMode={keysFor(props)}
      write={(value) => (typeof value === "number" ? spell(value) : undefined)}
      read={(text) => readQuantity(text, props.field, region)}
      spell={spell}
    />
  );
}

/** An amount: typed in whole units, and held in minor ones. */
export function MoneyEditor(props: EditorProps<number>) {
  const region = useRegion();
  const { editable, money } = useNumbers();
  const currency = currencyOf(props.field);
  return (
    <TypedEditor
      {...props}
      inputMode={keysFor(props)}
      write={(value) =>
        typeof value === "number" ? editable(toDecimal(value, currency)) : undefined
      }
      read={(text) => readQuantity(text, props.field, region)}
      spell={(value) => money(value, currency)}
      suffix={<span className="pr-2">{currency}</span>}
    />
  );
}
