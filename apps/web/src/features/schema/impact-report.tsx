import type { FieldImpact } from "@taskloom/shared";
import { ArrowRight, CircleDashed, RefreshCw, TriangleAlert, Undo2 } from "lucide-react";
import { useId } from "react";
import { useTranslations } from "use-intl";

/** In the order shown: what needs a second thought comes first. */
const EFFECTS = [
  { effect: "flagged", icon: <TriangleAlert className="text-orange" /> },
  { effect: "missing", icon: <CircleDashed className="text-faint" /> },
  { effect: "converted", icon: <RefreshCw className="text-blue" /> },
  { effect: "recovered", icon: <Undo2 className="text-green" /> },
] as const;

/** How many tasks a change to a field affects in each way, with examples. */
export function ImpactReport({ impact }: { impact: FieldImpact }) {
  const t = useTranslations("schema.impact");
  const id = useId();

  return EFFECTS.filter(({ effect }) => impact[effect].count > 0).map(({ effect, icon }) => {
    const { count, examples } = impact[effect];
    return (
      <section key={effect} aria-labelledby={id + effect} className="rounded-lg border">
        <div className="px-3 py-2.5">
          <h3 id={id + effect} className="flex items-center gap-2 font-medium">
            {icon}
            {t(`${effect}.count`, { count })}
          </h3>
          <p className="mt-0.5 pl-6 text-xs text-muted">{t(`${effect}.hint`)}</p>
        </div>
        <ul className="flex flex-col gap-1.5 border-t px-3 py-2.5 text-xs">
          {examples.map(({ task, title, before, after }) => (
            <li key={task} className="flex items-center gap-2">
              <span className="shrink-0 text-muted">{task}</span>{" "}
              <span className="min-w-0 flex-1 truncate">{title}</span>{" "}
              {before !== "" && <Value text={before} />}
              {after !== "" && (
                <>
                  <ArrowRight className="size-3 text-faint" />
                  <span className="sr-only"> {t("becomes")} </span>
                  <Value text={after} />
                </>
              )}
            </li>
          ))}
          {count > examples.length && (
            <li className="text-muted">{t("more", { count: count - examples.length })}</li>
          )}
        </ul>
      </section>
    );
  });
}

function Value({ text }: { text: string }) {
  return (
    <span title={text} className="max-w-[30%] truncate rounded-sm bg-hover px-1.5 py-0.5">
      {text}
    </span>
  );
}
