import { compileFields, type FieldRules, type FieldValue } from "@taskloom/shared";
import { CircleCheck } from "lucide-react";
import { useId, useState } from "react";
import { useTranslations } from "use-intl";
import { FieldInput } from "@/features/fields/field-input.tsx";

/** The control that `field` gives, to try out. What is entered is judged at once, and never saved. */
export function FieldPreview({ field }: { field: FieldRules }) {
  const t = useTranslations("schema.preview");
  const headingId = useId();
  const [tried, setTried] = useState<FieldValue | null>();
  // Under a key of its own, since the draft's may not be valid yet.
  const shown = { ...field, key: "value", name: field.name || t("untitled") };
  const verdict =
    tried === undefined
      ? undefined
      : compileFields([shown]).schema({ kind: "create" }).safeParse({ value: tried });

  return (
    <section
      aria-labelledby={headingId}
      className="flex flex-col gap-3 rounded-lg bg-subtle p-4 md:sticky md:top-4"
    >
      <h3 id={headingId} className="text-xs font-medium text-muted">
        {t("title")}
      </h3>
      <FieldInput
        field={shown}
        name="preview"
        value={tried === undefined ? field.default : tried}
        onChange={setTried}
        error={verdict?.error?.issues[0]?.message}
      />
      <p role="status" className="flex items-center gap-1.5 text-xs text-muted empty:hidden">
        {verdict === undefined && t("try")}
        {verdict?.success && (
          <>
            <CircleCheck className="size-3.5 text-green" />
            {t("accepted")}
          </>
        )}
      </p>
    </section>
  );
}
