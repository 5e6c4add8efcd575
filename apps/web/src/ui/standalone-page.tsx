import type { ReactNode } from "react";
import { PageTitle } from "./page-title.tsx";

/** A whole page outside any workspace, for one empty or error state. */
export function StandalonePage({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <main className="flex min-h-dvh">
      <PageTitle title={title} />
      <h1 className="sr-only">{title}</h1>
      {children}
    </main>
  );
}
