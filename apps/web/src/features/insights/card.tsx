import clsx from "clsx";
import { type ReactNode, useId } from "react";

interface CardProps {
  title: string;
  hint?: string;
  controls?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** One chart of a page of insights. */
export function Card({ title, hint, controls, className, children }: CardProps) {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className={clsx("flex min-w-0 flex-col gap-3 rounded-xl border p-4", className)}
    >
      <div className="flex flex-wrap items-start justify-between gap-2">
        <div>
          <h2 id={id} className="text-base font-medium">
            {title}
          </h2>
          {hint !== undefined && <p className="text-xs text-muted">{hint}</p>}
        </div>
        {controls}
      </div>
      {children}
    </section>
  );
}

/** The headline figures of a card. */
export function Figures({
  items,
}: {
  items: readonly (readonly [name: string, value: ReactNode])[];
}) {
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-2">
      {items.map(([name, value]) => (
        <div key={name}>
          <dt className="text-xs text-muted">{name}</dt>
          <dd className="text-xl font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Stands in for a chart that has nothing to draw. */
export function Blank({ children }: { children: string }) {
  return (
    <p className="grid min-h-40 flex-1 place-items-center rounded-lg border border-dashed p-4 text-center text-muted">
      {children}
    </p>
  );
}
