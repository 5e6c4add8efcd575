import { Info } from "lucide-react";
import type { ReactNode } from "react";

/** Tells of something that changed under a form, without calling it a mistake. */
export function Notice({ children }: { children: ReactNode }) {
  return (
    <p role="status" className="flex gap-2 rounded-md bg-accent-soft px-2.5 py-2 wrap-anywhere">
      <Info className="mt-0.5 text-accent-fg" />
      {children}
    </p>
  );
}
