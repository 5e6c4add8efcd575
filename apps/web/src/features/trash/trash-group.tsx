import { type ReactNode, useId } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";

interface TrashGroupProps<Item> {
  title: string;
  items: readonly Item[];
  getName: (item: Item) => string;
  render: (item: Item) => ReactNode;
  /** `false` for a role that may not restore this kind. */
  onRestore: ((item: Item) => void) | false;
}

/** The deleted things of one kind; nothing if there are none. */
export function TrashGroup<Item extends { id: string; trashedAt: string | null }>({
  title,
  items,
  getName,
  render,
  onRestore,
}: TrashGroupProps<Item>) {
  const t = useTranslations("trash");
  const headingId = useId();
  if (items.length === 0) return null;
  return (
    <section aria-labelledby={headingId}>
      <h2
        id={headingId}
        className="sticky top-0 z-10 flex h-9 items-center border-b bg-subtle px-4 font-medium"
      >
        {title}
      </h2>
      <ul>
        {items.map((item) => (
          <li key={item.id} className="flex h-11 items-center gap-3 border-b px-4 hover:bg-hover">
            <div className="flex min-w-0 flex-1 items-center gap-2.5">{render(item)}</div>
            {item.trashedAt !== null && (
              <RelativeTime
                at={item.trashedAt}
                className="shrink-0 text-xs text-muted max-sm:hidden"
              />
            )}
            {onRestore && (
              <Button
                size="sm"
                aria-label={t("restoreNamed", { name: getName(item) })}
                onClick={() => onRestore(item)}
              >
                {t("restore")}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
