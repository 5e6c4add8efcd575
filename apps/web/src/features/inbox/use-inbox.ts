import type { Notification } from "@taskloom/shared";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import { toast } from "@/ui/toast.ts";

const PAGE = 50;

interface Inbox {
  items: Notification[] | undefined;
  error: unknown;
  retry: () => unknown;
  /** Absent once the oldest is shown. */
  loadMore: (() => void) | undefined;
  mark: (notification: Notification, read: boolean) => void;
  markAllRead: () => void;
}

/** The reader's notifications. Marking one shows at once, and is undone if the server refuses. */
export function useInbox(unread: boolean): Inbox {
  const utils = trpc.useUtils();
  const input = { unread, limit: PAGE };
  const list = trpc.inbox.list.useInfiniteQuery(input, {
    getNextPageParam: (page) => page.nextCursor,
  });
  const items = list.data?.pages.flatMap((page) => page.items);

  async function change(
    apply: (item: Notification) => Notification,
    send: () => Promise<unknown>,
  ): Promise<void> {
    await utils.inbox.list.cancel();
    const { data } = list;
    if (data) {
      const pages = data.pages.map((page) => ({ ...page, items: page.items.map(apply) }));
      utils.inbox.list.setInfiniteData(input, (old) => old && { ...old, pages });
    }
    try {
      await send();
    } catch (error) {
      utils.inbox.list.setInfiniteData(
        input,
        (old) => old && data && { ...old, pages: data.pages },
      );
      toast.error(failureOf(error).message);
    }
    await utils.inbox.invalidate();
  }

  return {
    items,
    error: list.error,
    retry: list.refetch,
    loadMore: list.hasNextPage ? () => void list.fetchNextPage() : undefined,
    mark: ({ id }, read) =>
      void change(
        (item) => (item.id === id ? { ...item, read } : item),
        () => utils.client.inbox.mark.mutate({ notifications: [id], read }),
      ),
    // What arrives between the look and the press has not been seen.
    markAllRead: () =>
      void change(
        (item) => ({ ...item, read: true }),
        () => utils.client.inbox.markAllRead.mutate({ until: items?.[0]?.notifiedAt }),
      ),
  };
}
