import {
  completeFilter,
  filterWarnings,
  parseFilter,
  type Span,
  type Suggestion,
} from "@taskloom/shared";
import { type KeyboardEvent, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { ColorDot } from "@/ui/color-dot.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import type { FilterProps } from "./filter-props.ts";
import { ProblemNote } from "./filter-problem.tsx";
import { useListbox } from "./use-listbox.ts";

const PAUSE_MS = 300;
const EXAMPLE = "assignee:me priority>=high due<today+7d";

/** The filter as text, with completion. It applies at a pause; until it is sound, the last one stays. */
export function FilterText({
  vocabulary,
  value,
  onChange,
  onClose,
}: FilterProps & { onClose: () => void }) {
  const t = useTranslations("filters.text");
  const noteId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(value);
  const [caret, setCaret] = useState(value.length);
  const [completing, setCompleting] = useState(value === "");
  const [composing, setComposing] = useState(false);
  /** What a pause applied last. The next takes its place in the history, so Back skips the drafts. */
  const draft = useRef<string>(undefined);

  const [followed, setFollowed] = useState(value);
  if (value !== followed) {
    setFollowed(value);
    if (value !== text.trim()) setText(value);
  }

  const suggestions = completing && !composing ? completeFilter(text, caret, vocabulary) : [];
  const typed = ({ position, length }: Span) => text.slice(position, position + length);
  const isMidName =
    suggestions.some((each) => each.length > 0 || each.kind === "value") &&
    !suggestions.some((each) => each.insert === typed(each));
  const parsed = parseFilter(text, vocabulary);
  const mistake = parsed.ok ? filterWarnings(text, vocabulary)[0] : parsed.error;
  // A name that is half typed is not yet a mistake, nor yet a word to search for.
  const isUnfinished = composing || isMidName;
  const problem = isUnfinished ? undefined : mistake;

  function apply(next: string, { isDraft }: { isDraft: boolean }) {
    if (!parseFilter(next, vocabulary).ok) return;
    onChange(next.trim(), { replace: draft.current === value });
    draft.current = isDraft ? next.trim() : undefined;
  }

  const onPause = useEffectEvent(() => {
    if (text.trim() !== value) apply(text, { isDraft: true });
  });
  useEffect(() => {
    if (isUnfinished) return;
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, isUnfinished]);

  useEffect(() => {
    const element = input.current;
    element?.focus();
    element?.setSelectionRange(element.value.length, element.value.length);
  }, []);

  function replace({ position, length }: Span, insert: string, { goOn }: { goOn: boolean }) {
    const end = position + insert.length;
    flushSync(() => {
      setText(text.slice(0, position) + insert + text.slice(position + length));
      setCaret(end);
      setCompleting(goOn);
      listbox.rewind();
    });
    input.current?.focus();
    input.current?.setSelectionRange(end, end);
  }

  const accept = (suggestion: Suggestion) =>
    replace(suggestion, suggestion.insert, { goOn: suggestion.kind === "field" });
  const listbox = useListbox({
    label: t("suggestions"),
    items: suggestions,
    keyOf: ({ insert }) => insert,
    // A word that starts like a field's name may be meant as a word, so Enter leaves it alone.
    eager: isMidName && suggestions[0]?.kind === "value",
    onPick: accept,
  });

  function onKeyDown(event: KeyboardEvent) {
    listbox.onKeyDown(event);
    if (event.defaultPrevented || isComposing(event.nativeEvent)) return;
    const offered = listbox.active ?? (isMidName ? suggestions[0] : undefined);
    if (event.key === "Tab" && !event.shiftKey && offered) accept(offered);
    else if (event.key === "ArrowDown") setCompleting(true);
    else if (event.key === "Enter") finish();
    else if (event.key !== "Escape") return;
    else if (suggestions.length > 0) setCompleting(false);
    else onClose();
    event.preventDefault();
  }

  function finish() {
    setCompleting(false);
    apply(text, { isDraft: false });
  }

  return (
    <div className="relative">
      <input
        {...listbox.input}
        ref={input}
        aria-label={t("label")}
        aria-invalid={problem !== undefined && !parsed.ok}
        aria-describedby={noteId}
        placeholder={EXAMPLE}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setCaret(target.selectionStart ?? 0);
          setCompleting(true);
          listbox.rewind();
        }}
        onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart ?? 0)}
        onCompositionStart={() => setComposing(true)}
        onCompositionEnd={() => setComposing(false)}
        onKeyDown={onKeyDown}
        onBlur={finish}
        className="control min-h-7! font-mono text-xs"
      />
      <div id={noteId} aria-live="polite">
        {problem && (
          <ProblemNote
            text={text}
            problem={problem}
            onFix={(suggestion) => replace(problem, suggestion, { goOn: false })}
          />
        )}
      </div>
      <div
        {...listbox.list}
        className="popup absolute top-full z-30 mt-1 max-h-72 w-80 max-w-full scroll-py-1 overflow-y-auto p-1"
      >
        {suggestions.map((suggestion, index) => (
          <div key={suggestion.insert} {...listbox.option(suggestion, index)} className="popup-row">
            {suggestion.color && <ColorDot color={suggestion.color} />}
            <span className="truncate font-mono text-xs">{suggestion.insert}</span>{" "}
            <span className="ml-auto truncate text-xs text-muted">{suggestion.label}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
