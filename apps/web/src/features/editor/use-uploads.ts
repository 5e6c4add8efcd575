import { newId } from "@taskloom/shared";
import { type RefObject, useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { toast } from "@/ui/toast.ts";
import type { Control, Point } from "./control.ts";

/** Stores a file and answers with its path and its name. If it rejects, the error's message is shown. */
export type Upload = (file: File) => Promise<{ url: string; name: string }>;

interface Uploads {
  pending: number;
  /** Not there where files cannot be stored. */
  add: ((files: Iterable<File>, point?: Point) => void) | undefined;
}

function markdownOf(file: File, { url, name }: Awaited<ReturnType<Upload>>): string {
  const isImage = /^image\/(?:png|jpeg|gif|webp|avif)$/.test(file.type);
  const text = name.replace(/\s/g, " ").replace(/[\\[\]`*_~<&]/g, "\\$&");
  const address = url.replace(/[ ()<>\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `${isImage ? "!" : ""}[${text}](${address})`;
}

/** Uploads files into a text. The form around it cannot be sent until they have arrived. */
export function useUploads(
  onUpload: Upload | undefined,
  control: RefObject<Control | null>,
  field: RefObject<HTMLElement | null>,
): Uploads {
  const t = useTranslations("editor");
  const [pending, setPending] = useState(0);

  useEffect(() => {
    const form = pending > 0 ? field.current?.closest("form") : undefined;
    function refuse(event: Event) {
      event.preventDefault();
      event.stopPropagation();
      toast.error(t("waitForUpload"));
    }
    form?.addEventListener("submit", refuse);
    return () => form?.removeEventListener("submit", refuse);
  }, [pending, field, t]);

  async function send(upload: Upload, file: File, point?: Point) {
    const id = newId();
    control.current?.hold(id, file.name, point);
    setPending((count) => count + 1);
    try {
      const stored = await upload(file);
      control.current?.fill(id, markdownOf(file, stored));
    } catch (error) {
      control.current?.fill(id, undefined);
      toast.error(t("uploadFailed", { name: file.name }), {
        description: error instanceof Error ? error.message : "",
      });
    }
    setPending((count) => count - 1);
  }

  if (!onUpload) return { pending, add: undefined };
  return {
    pending,
    add(files, point) {
      for (const file of files) void send(onUpload, file, point);
    },
  };
}
