import { useTranslations } from "use-intl";
import { Button } from "./button.tsx";

/** One line that says a part of a screen failed to load, with a way to try again. */
export function InlineFailure({ message, onRetry }: { message: string; onRetry: () => unknown }) {
  const t = useTranslations("ui");
  return (
    <div role="alert" className="my-1.5 flex items-center justify-between gap-2 text-danger-fg">
      {message}
      <Button size="sm" className="text-fg" onClick={() => void onRetry()}>
        {t("retry")}
      </Button>
    </div>
  );
}
