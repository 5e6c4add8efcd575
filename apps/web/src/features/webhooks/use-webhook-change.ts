import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { toast } from "@/ui/toast.ts";

type Change = (api: ReturnType<typeof trpc.useUtils>["client"]["webhooks"]) => Promise<unknown>;

interface WebhookChange {
  /** Resolves once the screen shows the change. Rejects, for a dialog to say why. */
  save: (change: Change) => Promise<void>;
  /** The same from a button: a failure becomes a toast. */
  saveOrToast: (change: Change) => void;
}

/** Changes a webhook or its deliveries. */
export function useWebhookChange(): WebhookChange {
  const utils = trpc.useUtils();
  async function save(change: Change): Promise<void> {
    await change(utils.client.webhooks);
    await utils.webhooks.invalidate();
  }
  return {
    save,
    saveOrToast: (change) =>
      void save(change).catch((error: unknown) => toast.error(failureOf(error).message)),
  };
}
