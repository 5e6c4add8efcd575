import { keepPreviousData } from "@tanstack/react-query";
import { debounce } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { ChevronLeft, ChevronRight, Search, SearchX } from "lucide-react";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { Input } from "@/ui/input.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { type MemberSort, MembersTable } from "./members-table.tsx";

const PAGE_SIZE = 20;
const SEARCH_DELAY_MS = 200;

/** The members, searched, sorted and paged by the server. */
export function MemberList() {
  const t = useTranslations("members");
  const [search, setSearch] = useState("");
  const [sort, setSort] = useState<MemberSort>({ key: "name", direction: "asc" });
  const [page, setPage] = useState(1);

  const [searchSoon] = useState(() =>
    debounce((text: string) => {
      setSearch(text.trim());
      setPage(1);
    }, SEARCH_DELAY_MS),
  );
  useEffect(() => searchSoon.cancel, [searchSoon]);

  const { data, error, refetch } = trpc.members.list.useQuery(
    { search, sort: sort.key, order: sort.direction, page, limit: PAGE_SIZE },
    { placeholderData: keepPreviousData },
  );

  // Removing the last member of the last page takes that page away.
  const lastPage = data ? Math.max(1, Math.ceil(data.total / PAGE_SIZE)) : page;
  if (page > lastPage) setPage(lastPage);

  return (
    <div className="flex flex-col gap-2">
      <div className="relative sm:max-w-72">
        <Search className="pointer-events-none absolute top-2 left-2.5 text-faint" />
        <Input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          maxLength={LIMITS.name}
          className="pl-8"
          onChange={(event) => searchSoon(event.target.value)}
        />
      </div>
      {!data && (error ? <ErrorState error={error} onRetry={refetch} /> : <SkeletonRows />)}
      {data?.total === 0 && (
        <EmptyState icon={<SearchX />} title={t("noMatches")} description={t("noMatchesHint")} />
      )}
      {data && data.total > 0 && (
        <MembersTable
          members={data.items}
          sort={sort}
          onSortChange={(next) => {
            setSort(next);
            setPage(1);
          }}
        />
      )}
      {data && lastPage > 1 && (
        <div className="flex items-center justify-end gap-1">
          <span role="status" className="mr-2 text-xs text-muted tabular-nums">
            {t("range", {
              from: (page - 1) * PAGE_SIZE + 1,
              to: Math.min(page * PAGE_SIZE, data.total),
              total: data.total,
            })}
          </span>
          <IconButton
            label={t("previous")}
            variant="secondary"
            disabled={page === 1}
            onClick={() => setPage(page - 1)}
          >
            <ChevronLeft />
          </IconButton>
          <IconButton
            label={t("next")}
            variant="secondary"
            disabled={page === lastPage}
            onClick={() => setPage(page + 1)}
          >
            <ChevronRight />
          </IconButton>
        </div>
      )}
    </div>
  );
}
