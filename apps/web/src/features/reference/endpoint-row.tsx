import type { ApiDocument } from "@taskloom/api";
import type { Color } from "@taskloom/shared";
import { ChevronRight } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { EndpointDetails } from "./endpoint-details.tsx";
import type { Endpoint } from "./read-document.ts";

const METHOD_COLORS: Record<string, Color> = { GET: "blue", POST: "green", DELETE: "red" };

/** One endpoint, which opens in place. Opening it puts it in the address, so it can be linked to. */
export function EndpointRow({ api, endpoint }: { api: ApiDocument; endpoint: Endpoint }) {
  const { operationId: id, method, path, summary } = endpoint;
  const [isLinked] = useState(() => location.hash === `#${id}`);
  const [open, setOpen] = useState(isLinked);
  const row = useRef<HTMLLIElement>(null);
  // The browser looked for the anchor before the document had come.
  useEffect(() => {
    if (isLinked) row.current?.scrollIntoView();
  }, [isLinked]);

  function toggle() {
    if (!open) history.replaceState(null, "", `#${id}`);
    setOpen(!open);
  }

  return (
    <li ref={row} id={id} className="scroll-mt-16">
      <h3>
        <button
          type="button"
          aria-expanded={open}
          onClick={toggle}
          className="group flex w-full items-center gap-3 px-3 py-2 text-left hover:bg-hover focus-visible:-outline-offset-2"
        >
          <span
            data-color={METHOD_COLORS[method] ?? "orange"}
            className="w-13 shrink-0 rounded-sm bg-tone/12 py-0.5 text-center font-mono text-2xs font-semibold text-tone-fg"
          >
            {method}
          </span>
          <span className="flex min-w-0 flex-1 flex-wrap items-baseline justify-between gap-x-4 max-sm:flex-col">
            {path !== undefined && (
              <span className="font-mono text-xs/5 wrap-anywhere">{path}</span>
            )}
            <span lang="en" className="text-muted">
              {summary}
            </span>
          </span>
          <ChevronRight className="text-faint group-aria-expanded:rotate-90" />
        </button>
      </h3>
      {open && <EndpointDetails api={api} endpoint={endpoint} />}
    </li>
  );
}
