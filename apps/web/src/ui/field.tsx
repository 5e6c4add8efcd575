import clsx from "clsx";
import { createContext, type ReactNode, use, useId } from "react";

interface ControlProps {
  id?: string;
  "aria-describedby"?: string | undefined;
  "aria-invalid"?: true | undefined;
}

const FieldContext = createContext<ControlProps>({});

/** The attributes that tie a control to the `Field` around it, if there is one. */
export function useFieldControl(): ControlProps {
  return use(FieldContext);
}

interface FieldProps {
  label: string;
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string | undefined;
  className?: string;
  children: ReactNode;
}

/** Labels one control, and describes it with a hint or, in its place, an error. */
export function Field({ label, hideLabel = false, hint, error, className, children }: FieldProps) {
  const id = useId();
  const noteId = `${id}-note`;
  const invalid = error !== undefined;
  const hasNote = invalid || hint !== undefined;

  return (
    <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "self-start font-medium"}>
        {label}
      </label>
      <FieldContext
        value={{
          id,
          "aria-describedby": hasNote ? noteId : undefined,
          "aria-invalid": invalid || undefined,
        }}
      >
        {children}
      </FieldContext>
      {invalid ? (
        <p key="error" id={noteId} role="alert" className="text-xs text-danger-fg">
          {error}
        </p>
      ) : (
        hasNote && (
          <p id={noteId} className="text-xs wrap-anywhere text-muted">
            {hint}
          </p>
        )
      )}
    </div>
  );
}
