import { keepPreviousData } from "@tanstack/react-query";
import { debounce } from "@taskloom/kit";
import type { SearchHit } from "@taskloom/shared";
import { type ComponentProps, useEffect, useState } from "react";
import { trpc } from "@/api/trpc.ts";

const PAUSE_MS = 150;

interface TaskSearch {
  text: string;
  /** Those of an earlier text, until `isCurrent`. */
  hits: SearchHit[];
  isCurrent: boolean;
  error: unknown;
  retry: () => unknown;
  /** For the text box. `onEdit` hears of each change to it. */
  input: (onEdit: () => void) => ComponentProps<"input">;
}

/** Searches every project for what is typed in a box, whenever the typing pauses. */
export function useTaskSearch(limit?: number): TaskSearch {
  const [text, setText] = useState("");
  const [q, setQ] = useState("");
  const [askSoon] = useState(() => debounce((words: string) => setQ(words.trim()), PAUSE_MS));
  useEffect(() => askSoon.cancel, [askSoon]);

  // Each text is a query of its own, so a slow answer to an earlier one is never shown as this one's.
  const { data, error, isPlaceholderData, refetch } = trpc.tasks.search.useQuery(
    { q, limit },
    {
      enabled: q !== "",
      placeholderData: keepPreviousData,
      gcTime: 0,
      trpc: { abortOnUnmount: true, context: { batch: false } },
    },
  );

  return {
    text,
    hits: text.trim() === "" || error ? [] : (data?.items ?? []),
    isCurrent: q === text.trim() && data !== undefined && !isPlaceholderData,
    error,
    retry: refetch,
    input: (onEdit) => ({
      value: text,
      onChange({ target, nativeEvent }) {
        setText(target.value);
        onEdit();
        // The letters of a word that an input method is still spelling are not what is sought.
        if (!(nativeEvent instanceof InputEvent && nativeEvent.isComposing)) askSoon(target.value);
      },
      onCompositionEnd: ({ currentTarget }) => askSoon(currentTarget.value),
    }),
  };
}
