import { useTranslations } from "use-intl";
import { Skeleton } from "@/ui/skeleton.tsx";

const WIDTHS = ["w-2/5", "w-1/4", "w-1/2", "w-1/3"] as const;

/** Holds the place of a task that is on its way. */
export function RowPlaceholder({ index }: { index: number }) {
  return (
    <div className="flex h-9 items-center gap-3 px-4">
      <Skeleton className="size-4" />
      <Skeleton className="h-3 w-14 @max-md:hidden" />
      <Skeleton className="size-4" />
      <Skeleton className={`h-3 ${WIDTHS[index % WIDTHS.length] ?? ""}`} />
    </div>
  );
}

/** A list before its first tasks have come. */
export function ListPlaceholder({ grouped }: { grouped: boolean }) {
  const t = useTranslations("ui");
  return (
    <div role="status" aria-label={t("loading")}>
      {grouped && <div className="h-9 border-b bg-subtle" />}
      {Array.from({ length: 8 }, (_, index) => (
        <RowPlaceholder key={index} index={index} />
      ))}
    </div>
  );
}
