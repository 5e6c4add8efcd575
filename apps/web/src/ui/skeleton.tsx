import clsx from "clsx";
import { useTranslations } from "use-intl";

/** A grey block that holds the place of something still loading. */
export function Skeleton({ className }: { className: string }) {
  return <div aria-hidden className={clsx("animate-pulse rounded-md bg-selected", className)} />;
}

/** The loading state of a list or table. */
export function SkeletonRows({ count = 4 }: { count?: number }) {
  const t = useTranslations("ui");
  return (
    <div role="status" aria-label={t("loading")}>
      {Array.from({ length: count }, (_, index) => (
        <div key={index} className="flex h-11 items-center gap-3">
          <Skeleton className="size-5" />
          <Skeleton className={clsx("h-3", index % 2 === 0 ? "w-1/2" : "w-1/3")} />
        </div>
      ))}
    </div>
  );
}
