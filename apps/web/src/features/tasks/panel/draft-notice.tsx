import { useTranslations } from "use-intl";
import type { TaskText } from "./use-task-text.ts";

/** Offers a way back to the saved text, when a draft is invalid or someone else got there first. */
export function DraftNotice({ text }: { text: TaskText }) {
  const t = useTranslations("tasks.panel");
  if (!text.overtaken && text.error === undefined) return null;
  return (
    <p className="mt-1 text-xs text-muted">
      {text.overtaken && <span role="status">{t(`changedMeanwhile.${text.field}`)} </span>}
      <button
        type="button"
        // Taking the focus would save the very text that is being discarded.
        onMouseDown={(event) => event.preventDefault()}
        onClick={text.discard}
        className="rounded-sm font-medium text-accent-fg hover:underline"
      >
        {t("discard")}
      </button>
    </p>
  );
}
