import { Check, Copy } from "lucide-react";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { Button } from "./button.tsx";
import { copyText } from "./clipboard.ts";
import { Field } from "./field.tsx";
import { Input } from "./input.tsx";

/** A value to take away, such as a link or a token. It takes the focus when it appears. */
export function CopyField({ label, value, hint }: { label: string; value: string; hint?: string }) {
  const t = useTranslations("ui");
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 2_000);
    return () => clearTimeout(timer);
  }, [copied]);

  return (
    <Field label={label} hint={hint}>
      <div className="flex gap-2">
        <Input
          readOnly
          value={value}
          onFocus={(event) => event.target.select()}
          className="truncate font-mono text-xs"
        />
        <Button autoFocus className="min-w-24" onClick={() => void copyText(value).then(setCopied)}>
          {copied ? <Check /> : <Copy />}
          <span aria-live="polite">{t(copied ? "copied" : "copy")}</span>
        </Button>
      </div>
    </Field>
  );
}
