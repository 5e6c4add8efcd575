import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: ReactNode;
  title: string;
  description?: ReactNode;
  action?: ReactNode;
}

/** Says why there is nothing here and what to do next. It centres itself in a flex parent. */
export function EmptyState({ icon, title, description, action }: EmptyStateProps) {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center px-4 py-10 text-center">
      <div className="mb-3 flex size-10 items-center justify-center rounded-xl border bg-subtle text-muted *:size-5">
        {icon}
      </div>
      <h2 className="text-base font-medium wrap-anywhere">{title}</h2>
      {description !== undefined && (
        <p className="mt-1 text-pretty wrap-anywhere text-muted">{description}</p>
      )}
      {Boolean(action) && <div className="mt-4 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
