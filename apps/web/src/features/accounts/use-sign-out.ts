import { attemptAsync } from "@taskloom/kit";
import { failureOf } from "@/api/failure.ts";
import { changingAccess } from "@/api/gate-link.ts";
import { trpc } from "@/api/trpc.ts";
import { useUploadStore } from "@/features/attachments/upload-store.ts";
import { useStorageTrouble } from "@/features/sync/browser-shelf.ts";
import { forgetMember, membersOf } from "@/features/sync/members-here.ts";
import { keepSeenFor } from "@/features/sync/seen/seen-store.ts";
import { unsentOf } from "@/features/sync/tab-outbox.ts";
import { forgetPages } from "@/features/sync/use-offline-pages.ts";
import { draftsOf, dropDraft } from "@/features/tasks/draft-store.ts";
import { toast } from "@/ui/toast.ts";
import { useSignOutWarning } from "./sign-out-warning.tsx";

/**
 * Signs out the account with this email, after a warning if it has anything unsent. It clears what
 * the browser stores of it and loads a page afresh, so that nothing stays in memory either.
 */
export function useSignOut(
  account: string | null,
  leave: () => void = () => location.assign("/sign-in"),
): () => void {
  const { client } = trpc.useUtils();
  const members = () => (account === null ? [] : membersOf(account));

  async function signOut(): Promise<void> {
    await client.accounts.signOut.mutate(undefined, changingAccess("ends"));
    for (const member of members()) {
      draftsOf(member).forEach(dropDraft);
      forgetMember(member);
    }
    useStorageTrouble.setState({ atRisk: [] });
    await Promise.all([keepSeenFor(undefined), attemptAsync(forgetPages)]);
    leave();
  }

  return () => {
    const typed = members().flatMap((member) => [...unsentOf(member), ...draftsOf(member)]);
    const count = typed.length + useUploadStore.getState().uploads.length;
    if (count > 0) useSignOutWarning.setState({ warning: { count, signOut } });
    else signOut().catch((error: unknown) => toast.error(failureOf(error).message));
  };
}
