import { memoize } from "@taskloom/kit";
import { useMemo } from "react";
import { useTranslations } from "use-intl";
import styles from "./markdown.module.css";
import { createMarkdownRenderer, type SafeHtml } from "./safe-html.ts";

const rendererFor = memoize(createMarkdownRenderer, { max: 2, key: ({ done }) => done });

/** The only place where a string becomes markup. A plain `string` does not compile here. */
function Html({ html }: { html: SafeHtml }) {
  return <div className={styles["prose"]} dangerouslySetInnerHTML={{ __html: html }} />;
}

/**
 * Shows Markdown, or the text as it was typed if the renderer refuses it. The parser is heavy:
 * import this only from code that is itself loaded on demand, as the task panel is.
 */
export function Markdown({ source }: { source: string }) {
  const t = useTranslations("tasks.markdown");
  const render = rendererFor({ done: t("done"), todo: t("todo") });
  const rendered = useMemo(() => render(source), [render, source]);
  if (rendered.ok) return <Html html={rendered.value} />;
  return (
    <div tabIndex={0} className="max-h-96 overflow-auto break-all whitespace-pre-wrap">
      {source}
    </div>
  );
}
