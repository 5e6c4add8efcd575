import type { FieldOption, FieldRules } from "@taskloom/shared";

/** The option with this value. One that has since been removed is known only by its value. */
export function optionOf(field: FieldRules, value: string): FieldOption {
  return (
    field.options.find((each) => each.value === value) ?? { value, label: value, color: "gray" }
  );
}

/** `text` as a link's target, if it is an address on the web. */
export function webAddress(text: string): string | undefined {
  return /^https?:\/\/[^\s/]/i.test(text) && URL.canParse(text) ? text : undefined;
}

/** A link that writes to `text`. It is escaped, so that it cannot add recipients or a body. */
export function mailAddress(text: string): string | undefined {
  if (!/^[^\s@\p{Cs}]+@[^\s@\p{Cs}]+$/u.test(text)) return undefined;
  return `mailto:${text.split("@").map(encodeURIComponent).join("@")}`;
}
