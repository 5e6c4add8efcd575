import { trpc } from "@/api/trpc.ts";

type Change<Answer> = (client: ReturnType<typeof trpc.useUtils>["client"]) => Promise<Answer>;

/** Changes an intake form, and resolves once the list on screen shows it. */
export function useFormChange(): <Answer>(change: Change<Answer>) => Promise<Answer> {
  const utils = trpc.useUtils();
  return async (change) => {
    const answer = await change(utils.client);
    await utils.forms.list.invalidate();
    return answer;
  };
}
