import {
  defaultRangeExtractor,
  type Range,
  useVirtualizer,
  type Virtualizer,
} from "@tanstack/react-virtual";
import { type RefObject, useCallback, useLayoutEffect, useRef } from "react";
import { scrollShift } from "./scroll-shift.ts";

interface VirtualRowsOptions {
  scroller: RefObject<HTMLElement | null>;
  /** One for each row. */
  keys: readonly string[];
  /** A row's height: exact, or a guess if rows are measured. */
  size: number | ((key: string) => number);
  overscan: number;
  /** Rows to keep in the DOM wherever they are, given the first in view. -1 is ignored. */
  keep: (first: number) => number[];
  /** Whether the view should hold still when the row with this key is the first in it. */
  holdsStill?: (key: string) => boolean;
}

/** A virtual list that holds still while rows come and go above the part that is in view. */
export function useVirtualRows(options: VirtualRowsOptions): Virtualizer<HTMLElement, HTMLElement> {
  const { scroller, keys, size, overscan, keep, holdsStill } = options;

  // eslint-disable-next-line react-hooks/incompatible-library -- Only matters to the React Compiler, which the app does not use.
  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    count: keys.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => keys[index] ?? index, [keys]),
    estimateSize: (index) => (typeof size === "number" ? size : size(keys[index] ?? "")),
    overscan,
    // Rows are measured while React commits, where it cannot render synchronously.
    useFlushSync: false,
    rangeExtractor: (range: Range) =>
      [...new Set([...defaultRangeExtractor(range), ...keep(range.startIndex)])]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  });

  const previous = useRef({ keys, inView: new Array<{ key: string; start: number }>() });
  useLayoutEffect(() => {
    const element = scroller.current;
    if (element === null) return;
    const items = virtualizer.getVirtualItems();
    const { inView } = previous.current;

    // At the very top, new rows should come into view.
    if (previous.current.keys !== keys && element.scrollTop > 0 && inView[0]) {
      const moves = inView.map(({ key, start }) => {
        const now = virtualizer.measurementsCache[keys.indexOf(key)];
        return now && now.start - start;
      });
      const shift = holdsStill?.(inView[0].key) === false ? 0 : scrollShift(moves);
      if (shift !== 0) element.scrollTop += shift;
    }

    const { scrollTop: top, clientHeight } = element;
    previous.current = {
      keys,
      inView: items
        .filter(({ start, end }) => end > top && start < top + clientHeight)
        .map(({ key, start }) => ({ key: String(key), start })),
    };
  });

  return virtualizer;
}
