import { History } from "lucide-react";
import { keysOf } from "@/features/actions/registry.ts";
import { Hit } from "@/features/search/search-hit.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import type { Entry } from "./use-sections.ts";

/** One line of the palette. */
export function EntryRow({ entry }: { entry: Entry }) {
  if (entry.kind === "hit") return <Hit hit={entry.hit} />;
  if (entry.kind === "task") {
    return (
      <>
        <History className="text-muted" />
        <span className="flex-1 truncate">{entry.task.title}</span>{" "}
        <span className="text-xs text-muted">{entry.task.key}</span>
      </>
    );
  }
  const { icon, label } = entry.action;
  const [keys] = keysOf(entry.action);
  return (
    <>
      <span aria-hidden className="flex w-4 shrink-0 justify-center text-muted">
        {icon}
      </span>
      <span className="flex-1 truncate">{label}</span>
      {keys !== undefined && <Kbd keys={keys} />}
    </>
  );
}
