import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { toast } from "@/ui/toast.ts";

/** Signs out and loads a page afresh, so that nothing of the account stays in memory. */
export function useSignOut(leave: () => void = () => location.assign("/sign-in")): () => void {
  const { mutate } = trpc.accounts.signOut.useMutation({
    onSuccess: leave,
    onError: (error) => toast.error(failureOf(error).message),
  });
  return () => mutate();
}
