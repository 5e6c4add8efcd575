import { trpc } from "@/api/trpc.ts";
import { failureOf } from "@/api/failure.ts";
import { toast } from "@/ui/toast.ts";

type Change<Answer> = (client: ReturnType<typeof trpc.useUtils>["client"]) => Promise<Answer>;

interface SettingsChange {
  /** Resolves once the workspace on screen shows the change. Rejects, for a form to say why. */
  save: <Answer>(change: Change<Answer>) => Promise<Answer>;
  /** The same where there is no form: a failure becomes a toast, and the answer is `false`. */
  saveOrToast: (change: Change<unknown>) => Promise<boolean>;
}

/** Changes projects, statuses and labels. These wait for the server, unlike edits to a task. */
export function useSettingsChange(): SettingsChange {
  const utils = trpc.useUtils();

  async function save<Answer>(change: Change<Answer>): Promise<Answer> {
    const answer = await change(utils.client);
    // The event will say the same, but the author should not depend on the stream being up.
    await Promise.all([utils.workspaces.current.invalidate(), utils.trash.list.invalidate()]);
    return answer;
  }

  async function saveOrToast(change: Change<unknown>): Promise<boolean> {
    try {
      await save(change);
      return true;
    } catch (error) {
      toast.error(failureOf(error).message);
      return false;
    }
  }

  return { save, saveOrToast };
}
