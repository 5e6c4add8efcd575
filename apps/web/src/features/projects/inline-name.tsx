import { line } from "@taskloom/shared";
import type { KeyboardEvent } from "react";
import * as z from "zod";
import { useForm } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { isComposing } from "@/ui/shortcut.ts";

const Named = z.object({ name: line() });

interface InlineNameProps {
  label: string;
  name: string;
  /** If it rejects, the reason is shown at the field. */
  onRename: (name: string) => Promise<unknown>;
}

/** The name in a row of settings. Enter or leaving saves it, and Escape puts it back. */
export function InlineName({ label, name, onRename }: InlineNameProps) {
  const form = useForm({
    schema: Named,
    initial: { name },
    async onSubmit(input) {
      if (form.dirty && input.name !== name) await onRename(input.name);
      form.reset(input);
    },
  });

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape" && !isComposing(event.nativeEvent)) form.reset({ name });
  }

  return (
    <form {...form.props} className="min-w-0 flex-1">
      <Field label={label} hideLabel error={form.errors.name ?? form.formError}>
        <Input
          bare
          {...form.text("name")}
          // Until something is typed, the box follows a rename made elsewhere.
          value={form.dirty ? form.values.name : name}
          onChange={(event) => {
            if (!form.dirty) form.reset({ name });
            form.setValue("name", event.target.value);
          }}
          onBlur={(event) => {
            // A refused name is not sent again, which would pull the focus back for ever.
            const isRefused = (form.errors.name ?? form.formError) !== undefined;
            if (form.dirty && !isRefused) event.currentTarget.form?.requestSubmit();
          }}
          onKeyDown={onKeyDown}
          autoComplete="off"
          className="h-7 truncate rounded-md px-2 ring-accent-fg hover:bg-hover focus:bg-transparent focus:ring-2 aria-invalid:ring-1 aria-invalid:ring-danger-fg pointer-coarse:text-[1rem]"
        />
      </Field>
    </form>
  );
}
