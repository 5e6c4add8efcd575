import { useLayoutEffect, useRef } from "react";
import type { Suggestions } from "./use-suggestions.tsx";

const MARGIN = 8;

/** The popup of a picker, under its sign or else above it. The focus stays in the text. */
export function SuggestionList({ view, from, listbox, choices, status }: Suggestions) {
  const popup = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function place() {
      if (!popup.current) return;
      const { style, offsetWidth, offsetHeight } = popup.current;
      const sign = view.coordsAtPos(Math.min(from, view.state.doc.content.size));
      // A phone's keyboard covers the lower part of the window.
      const floor = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
      const fitsBelow = sign.bottom + offsetHeight + MARGIN < floor;
      style.left = `${Math.max(MARGIN, Math.min(sign.left, innerWidth - offsetWidth - MARGIN))}px`;
      style.top = `${fitsBelow ? sign.bottom + 4 : Math.max(MARGIN, sign.top - offsetHeight - 4)}px`;
    }
    place();
    const done = new AbortController();
    addEventListener("scroll", place, { capture: true, passive: true, signal: done.signal });
    addEventListener("resize", place, { signal: done.signal });
    return () => done.abort();
  });

  return (
    <div ref={popup} className="popup fixed z-40 w-80 max-w-[calc(100vw-1rem)] text-sm">
      <div {...listbox.list} className="p-1">
        {choices.map((choice, index) => (
          <div key={choice.key} {...listbox.option(choice, index)} className="popup-row">
            <span aria-hidden className="flex">
              {choice.icon}
            </span>
            <span className="flex-1 truncate">{choice.text}</span>{" "}
            <span className="max-w-2/5 truncate text-xs text-muted">{choice.note}</span>
          </div>
        ))}
      </div>
      <p role="status" className="px-3 py-2 text-muted empty:p-0">
        {choices.length === 0 && status}
      </p>
    </div>
  );
}
