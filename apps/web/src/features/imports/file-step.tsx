import { ImportFormat, ImportUpload, LIMITS } from "@taskloom/shared";
import clsx from "clsx";
import { FileUp } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { sendBytes } from "@/features/attachments/send-file.ts";
import { useFileDrop } from "@/features/attachments/use-file-drop.ts";
import { useFileSize } from "@/features/attachments/use-file-size.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Button } from "@/ui/button.tsx";
import { FilePicker } from "@/ui/file-picker.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { ProgressBar } from "./progress-bar.tsx";

/** A file that the server holds. */
export interface Upload extends ImportUpload {
  name: string;
  size: number;
}

/** Uploads a file that is dropped or picked, and says how each tracker gives one. */
export function FileStep({ onUploaded }: { onUploaded: (upload: Upload) => void }) {
  const t = useTranslations("imports");
  const { slug } = useWorkspace().workspace;
  const limit = useFileSize()(LIMITS.importBytes);
  const picker = useRef<HTMLInputElement>(null);
  const [area, setArea] = useState<HTMLElement | null>(null);
  const [sending, setSending] = useState<{ name: string; stop: AbortController }>();
  const [share, setShare] = useState(0);
  const [error, setError] = useState<string>();
  useEffect(() => () => sending?.stop.abort(), [sending]);

  async function send([file, ...others]: File[]) {
    if (!file) return;
    const { name, size } = file;
    if (others.length > 0 || size > LIMITS.importBytes) {
      setError(others.length > 0 ? t("file.onlyOne") : t("file.tooLarge", { name, limit }));
      return;
    }
    const stop = new AbortController();
    setError(undefined);
    setShare(0);
    setSending({ name, stop });
    const sent = await sendBytes(
      { path: `/imports/uploads?workspace=${slug}`, file, answer: ImportUpload },
      { signal: stop.signal, onProgress: setShare },
    );
    if (stop.signal.aborted) return;
    setSending(undefined);
    if (sent.ok) onUploaded({ ...sent.value, name, size });
    else setError(sent.error.message);
  }
  const isOver = useFileDrop(area, (files) => void send(files));

  return (
    <SettingsSection title={t("title")} description={t("description")}>
      <div
        ref={setArea}
        className={clsx(
          "flex min-h-48 flex-col items-center justify-center gap-3 rounded-lg border border-dashed p-6 text-center",
          isOver ? "border-accent-fg bg-accent-soft" : "border-line-strong bg-subtle",
        )}
      >
        <FileUp className="size-6 text-muted" />
        <div className="flex w-full max-w-sm flex-col gap-1.5">
          <p role="status" className="truncate font-medium">
            {sending ? t("file.uploading", { name: sending.name }) : t("file.drop")}
          </p>
          {sending ? (
            <ProgressBar label={t("file.uploading", { name: sending.name })} share={share} />
          ) : (
            <p className="text-xs text-muted">{t("file.kinds", { limit })}</p>
          )}
        </div>
        <Button
          variant={sending ? "secondary" : "primary"}
          onClick={() => (sending ? setSending(undefined) : picker.current?.click())}
        >
          {t(sending ? "file.cancel" : "file.choose")}
        </Button>
        <FilePicker ref={picker} onFiles={(files) => void send(files)} />
      </div>
      <FormError message={error} />
      <details>
        <summary className="w-fit cursor-default rounded font-medium">{t("file.how")}</summary>
        <dl className="mt-2 divide-y">
          {ImportFormat.options.map((format) => (
            <div key={format} className="flex gap-x-4 py-2 max-sm:flex-col">
              <dt className="w-24 shrink-0 font-medium">{t(`formats.${format}`)}</dt>
              <dd className="min-w-0 wrap-anywhere text-muted">
                {t.rich(`hints.${format}`, {
                  code: (text) => <code className="font-mono text-xs text-fg">{text}</code>,
                })}
              </dd>
            </div>
          ))}
        </dl>
      </details>
    </SettingsSection>
  );
}
