import { negotiateLocale } from "@taskloom/shared";
import { useEffect, useEffectEvent } from "react";
import { useLocale } from "use-intl";
import { trpc } from "@/api/trpc.ts";

/** Has mail written in the language on screen, which only the browser knows. */
export function useMailLanguage(): void {
  const language = negotiateLocale(useLocale());
  const stored = trpc.inbox.settings.useQuery().data?.language;
  const { mutate } = trpc.inbox.updateSettings.useMutation();
  const save = useEffectEvent(() => stored !== language && mutate({ language }));
  // Not whenever the stored one changes: two browsers in two languages would take turns for ever.
  const isLoaded = stored !== undefined;
  useEffect(() => {
    if (isLoaded) save();
  }, [isLoaded, language]);
}
