import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { PageTitle } from "@/ui/page-title.tsx";
import { Skeleton, SkeletonRows } from "@/ui/skeleton.tsx";

interface FrameProps {
  sidebar: ReactNode;
  panel?: ReactNode;
  /** Under the sidebar, or under the page where the sidebar is hidden. */
  status?: ReactNode;
  children: ReactNode;
}

/** The shape of a workspace: a sidebar, and a card that holds the page and any panel beside it. */
export function Frame({ sidebar, panel, status, children }: FrameProps) {
  return (
    <div className="grid h-dvh grid-cols-1 grid-rows-[minmax(0,1fr)_auto] md:grid-cols-[15rem_minmax(0,1fr)]">
      <div className="max-md:hidden">{sidebar}</div>
      <div className="relative flex overflow-hidden bg-surface md:row-span-2 md:my-2 md:mr-2 md:rounded-lg md:border md:shadow-card">
        <main
          id="content"
          tabIndex={-1}
          className="relative flex min-h-0 min-w-0 flex-1 flex-col overflow-hidden outline-none"
        >
          {children}
        </main>
        {panel}
      </div>
      <footer className="px-2">{status}</footer>
    </div>
  );
}

/** The same shape while the workspace loads, so that nothing moves when it arrives. */
export function FrameSkeleton() {
  const t = useTranslations("ui");
  return (
    <Frame
      sidebar={
        <div className="flex flex-col gap-5 px-3.5 py-5">
          <Skeleton className="h-5 w-32" />
          <Skeleton className="h-3 w-24" />
          <Skeleton className="h-3 w-36" />
        </div>
      }
    >
      <PageTitle title={t("loading")} />
      <div className="h-11 shrink-0 border-b" />
      <div className="px-4 py-2">
        <SkeletonRows />
      </div>
    </Frame>
  );
}
