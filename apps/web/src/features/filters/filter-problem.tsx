import type { FilterProblem } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";

/** How much of the text is quoted on each side of a problem. */
const CONTEXT = 32;

interface ProblemNoteProps {
  text: string;
  problem: FilterProblem;
  onFix: (suggestion: string) => void;
}

/** Points at what is wrong in a filter's text, and offers the near name if there is one. */
export function ProblemNote({ text, problem, onFix }: ProblemNoteProps) {
  const t = useTranslations("filters.text");
  const { position, length, message, suggestion } = problem;
  const [start, end] = [Math.max(0, position - CONTEXT), position + length];
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1 px-1 pt-1.5 text-xs">
      <code className="line-clamp-2 font-mono wrap-anywhere whitespace-pre-wrap text-muted">
        {start > 0 && "…"}
        {text.slice(start, position)}
        <mark className="rounded-sm bg-danger-soft text-danger-fg underline decoration-wavy underline-offset-2">
          {text.slice(position, end) || "\u00a0"}
        </mark>
        {text.slice(end, end + CONTEXT)}
        {end + CONTEXT < text.length && "…"}
      </code>
      <span className="wrap-anywhere text-danger-fg">{message}</span>
      {suggestion !== undefined && (
        <Button
          size="sm"
          className="h-6! text-xs"
          // The box keeps the focus: losing it would move this button from under the pointer.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onFix(suggestion)}
        >
          {t("fix", { suggestion })}
        </Button>
      )}
    </div>
  );
}
