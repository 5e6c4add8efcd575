import type { Vocabulary } from "@taskloom/shared";

/** A filter's text, and how to change it. With `replace`, Back skips the text that it was. */
export interface FilterProps {
  vocabulary: Vocabulary;
  value: string;
  onChange: (q: string, how?: { replace: boolean }) => void;
}
