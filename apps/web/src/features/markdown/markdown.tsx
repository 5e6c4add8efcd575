import { memoize } from "@taskloom/kit";
import { TaskKey } from "@taskloom/shared";
import { type ComponentProps, type MouseEvent, useLayoutEffect, useMemo, useRef } from "react";
import { useTranslations } from "use-intl";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { tick } from "./checklists.ts";
import styles from "./markdown.module.css";
import { createMarkdownRenderer, type SafeHtml } from "./safe-html.ts";
import { useSurroundings } from "./use-surroundings.ts";

const rendererFor = memoize(createMarkdownRenderer, { max: 2, key: ({ done }) => done });

/** The only place where a string becomes markup. A plain `string` does not compile here. */
function Html({
  html,
  ...props
}: { html: SafeHtml } & Pick<ComponentProps<"div">, "ref" | "onClick">) {
  // React writes the markup again for each new object, which would drop the focus inside it.
  const markup = useMemo(() => ({ __html: html }), [html]);
  return <div {...props} className={styles["prose"]} dangerouslySetInnerHTML={markup} />;
}

interface MarkdownProps {
  source: string;
  /** Lets checklists be ticked, and is given the source afterwards. */
  onTick?: ((source: string) => void) | undefined;
}

/**
 * Shows Markdown, or the text as it was typed if the renderer refuses it. The parser is heavy:
 * import this only from code that is itself loaded on demand, as the task panel is.
 */
export function Markdown({ source, onTick }: MarkdownProps) {
  const t = useTranslations("tasks.markdown");
  const openTask = useOpenTask();
  const surroundings = useSurroundings(onTick !== undefined);
  const render = rendererFor({ done: t("done"), todo: t("todo") });
  const rendered = useMemo(() => render(source, surroundings), [render, source, surroundings]);
  const root = useRef<HTMLDivElement>(null);
  const ticked = useRef<string>(undefined);

  // A tick replaces the markup, and with it the box that had the focus.
  useLayoutEffect(() => {
    if (ticked.current === undefined) return;
    const box = root.current?.querySelector<HTMLElement>(`[data-line="${ticked.current}"]`);
    box?.focus({ preventScroll: true });
    ticked.current = undefined;
  }, [rendered]);

  function onClick(event: MouseEvent) {
    if (!(event.target instanceof HTMLElement)) return;
    const { line, task } = event.target.dataset;
    if (line !== undefined) {
      ticked.current = line;
      onTick?.(tick(source, Number(line)));
    }
    const key = TaskKey.safeParse(task).data;
    if (key === undefined || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    openTask({ key });
  }

  if (rendered.ok) return <Html ref={root} html={rendered.value} onClick={onClick} />;
  return (
    <div tabIndex={0} className="max-h-96 overflow-auto break-all whitespace-pre-wrap">
      {source}
    </div>
  );
}
