import { type ReactNode, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";

const STEP = 100;

/** The first `count` of a list that may be long, and a button that shows more of it. */
export function useFirst<Item>(items: readonly Item[], count: number): [Item[], ReactNode] {
  const t = useTranslations("imports");
  const [shown, setShown] = useState(count);
  const more = shown < items.length && (
    <Button size="sm" className="self-start" onClick={() => setShown(shown + STEP)}>
      {t("more", { count: items.length - shown })}
    </Button>
  );
  return [items.slice(0, shown), more];
}
