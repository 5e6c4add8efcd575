"use client";

import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { useLanguageChoice } from "./use-language-choice.ts";

/** The choice of language for a page with no account menu. Put it inside one of its landmarks. */
export function LanguageSwitch() {
  const { label, languages, spoken, onChange } = useLanguageChoice();
  return <SegmentedControl label={label} options={languages} value={spoken} onChange={onChange} />;
}
