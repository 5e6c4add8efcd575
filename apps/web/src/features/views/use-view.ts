import { useSearchParams } from "next/navigation";
import { startTransition, useMemo, useOptimistic } from "react";
import { readView, type View, type ViewOptions, writeView } from "./view.ts";

/** Changes part of the view. With `replace`, Back skips the view that it was. */
export type ChangeView = (change: Partial<View>, how?: { replace: boolean }) => void;

interface UrlView {
  /** The same for equal views, whatever else the URL holds. It is empty for the usual view. */
  id: string;
  view: View;
  change: ChangeView;
  reset: (how?: { replace: boolean }) => void;
}

/** The view in the URL. */
export function useView(options: ViewOptions): UrlView {
  // Next reports a new URL a moment late, and a second click must build on the first.
  const [search, showSearch] = useOptimistic(useSearchParams().toString());
  const id = useMemo(() => writeView("", readView(search, options), options), [search, options]);
  // Read from `id`, so that opening a task leaves the view, and all that derives from it, alone.
  const view = useMemo(() => readView(id, options), [id, options]);

  const change: ChangeView = (part, how) => {
    const url = new URL(location.href);
    url.search = writeView(url.search, { ...readView(url.search, options), ...part }, options);
    if (url.href === location.href) return;
    startTransition(() => {
      showSearch(url.search);
      // Next follows the History API without asking the server for the page again.
      history[how?.replace ? "replaceState" : "pushState"](null, "", url);
    });
  };
  return { id, view, change, reset: (how) => change(options.usual, how) };
}
