import { useParams } from "next/navigation";
import { useTimeZone, useTranslations } from "use-intl";
import * as z from "zod";
import { trpc } from "@/api/trpc.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { CopyField } from "@/ui/copy-field.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Select } from "@/ui/select.tsx";
import { useSources } from "./use-sources.ts";

const Choice = z.object({ source: z.string() });

function FeedForm({ close }: { close: () => void }) {
  const t = useTranslations("calendar.feeds");
  const ui = useTranslations("ui");
  const timeZone = useTimeZone();
  const page = useParams<{ view?: string; project?: string }>();
  const sources = useSources();
  const utils = trpc.useUtils();
  const create = trpc.calendar.createFeed.useMutation({
    onSuccess: () => void utils.calendar.listFeeds.invalidate(),
  });
  const form = useForm({
    schema: Choice,
    initial: { source: page.view ?? page.project?.toUpperCase() ?? "" },
    onSubmit({ source }) {
      const { project, view } = sources.find(({ value }) => value === source) ?? {};
      return create.mutateAsync({ project, view, timeZone });
    },
  });

  if (create.data) {
    const { path } = create.data;
    return (
      <div className="flex flex-col gap-4">
        {path === null ? (
          <FormError message={t("lost")} />
        ) : (
          <CopyField label={t("address")} hint={t("addressHint")} value={location.origin + path} />
        )}
        <DialogActions>
          <Button variant="primary" onClick={close}>
            {ui("done")}
          </Button>
        </DialogActions>
      </div>
    );
  }

  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("source")}>
        <Select options={sources} {...form.field("source")} />
      </Field>
      <FormActions form={form} submitLabel={t("submit")} onCancel={close} />
    </form>
  );
}

/** Makes a feed, of the open page unless another is chosen, and shows its address once. */
export function FeedDialog(props: { open: boolean; onOpenChange: (open: boolean) => void }) {
  const t = useTranslations("calendar.feeds");
  return (
    <Dialog {...props} title={t("subscribe")}>
      <FeedForm close={() => props.onOpenChange(false)} />
    </Dialog>
  );
}
