import { CircleAlert } from "lucide-react";

/** A failure that belongs to no one field. Renders nothing without a message. */
export function FormError({ message }: { message: string | undefined }) {
  if (message === undefined) return null;
  return (
    <p
      role="alert"
      className="flex gap-2 rounded-md bg-danger-soft px-2.5 py-2 wrap-anywhere text-danger-fg"
    >
      <CircleAlert className="mt-0.5" />
      {message}
    </p>
  );
}
