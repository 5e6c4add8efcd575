import { isOpen, LinkType } from "@taskloom/shared";
import clsx from "clsx";
import { Plus } from "lucide-react";
import { useRef, useState, useSyncExternalStore } from "react";
import { useTranslations } from "use-intl";
import { useStore } from "zustand";
import { trpc } from "@/api/trpc.ts";
import type { ShownLink } from "@/features/sync/core/commands.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useIsStored, useSync } from "@/features/sync/use-sync.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { PickerList } from "@/ui/picker-list.tsx";
import { Popover } from "@/ui/popover.tsx";
import { LinkIcon } from "./link-icon.tsx";
import { LinkPage } from "./pages.tsx";
import { RELATED_ROW, RelatedLink } from "./related-link.tsx";
import { RemoveButton } from "./remove-button.tsx";
import { shownLinks } from "./shown-links.ts";

function LinkRow({ editable, ...link }: ShownLink & { editable: boolean }) {
  const t = useTranslations("structure.links");
  const lookups = useLookups();
  const { removeLink } = useCommands();
  const { subscribe, refresh } = useSync().replica;
  const other = useSyncExternalStore(subscribe, () => refresh([link.other])[0]) ?? link.other;
  const holdsUp = link.type === "blocked_by" && isOpen(other);
  const status = lookups.status(other);
  return (
    <li className={RELATED_ROW}>
      <span
        className={clsx(
          "flex shrink-0 items-center gap-2 pl-1 sm:w-29",
          holdsUp ? "text-danger-fg" : "text-muted",
        )}
      >
        <LinkIcon type={link.type} />
        {t(link.type)}
      </span>
      <span role="img" aria-label={status?.name ?? other.status} className="flex">
        <StatusIcon status={status} />
      </span>
      <RelatedLink task={other} />
      {editable && (
        <RemoveButton
          label={t("remove", { task: other.key ?? other.title })}
          onRemove={() => removeLink(link)}
        />
      )}
    </li>
  );
}

/** First the kind of link, then the other task. */
function NewLink({ task, close }: { task: ShownTask; close: () => void }) {
  const t = useTranslations("structure.links");
  const [type, setType] = useState<LinkType>();
  const isChosen = useRef(false);
  if (type) return <LinkPage tasks={[task]} type={type} close={close} />;
  return (
    <PickerList
      label={t("type")}
      items={LinkType.options}
      getKey={(each) => each}
      getLabel={(each) => t(each)}
      getIcon={(each) => <LinkIcon type={each} className="text-muted" />}
      multiple={false}
      selected={[]}
      onPick={(each) => {
        isChosen.current = true;
        setType(each);
      }}
      close={() => isChosen.current || close()}
    />
  );
}

/** What a task blocks, waits for, relates to and duplicates, with the way to add a link. */
export function LinkList({ task, editable }: { task: ShownTask; editable: boolean }) {
  const t = useTranslations("structure.links");
  const { data, error, refetch } = trpc.taskLinks.list.useQuery(
    { task: task.id, trashed: true },
    { enabled: useIsStored(task.id) },
  );
  const commands = useStore(useSync().outbox.store, (state) => state.commands);
  const links = shownLinks(task.id, data?.items ?? [], commands);
  if (links.length === 0 && !editable && !error) return null;

  return (
    <section aria-label={t("title")}>
      {links.length > 0 && (
        <>
          <h2 className="my-1 font-semibold">{t("title")}</h2>
          <ul>
            {links.map((link) => (
              <LinkRow
                key={`${link.type} ${link.other.id}`}
                {...link}
                task={task}
                editable={editable}
              />
            ))}
          </ul>
        </>
      )}
      {error && <InlineFailure message={t("failed")} onRetry={refetch} />}
      {editable && (
        <Popover
          label={t("add")}
          className="flex w-96 flex-col"
          trigger={
            <button
              type="button"
              data-add
              className="-mx-2 flex h-8 w-[calc(100%+1rem)] items-center gap-2 rounded-md px-2 text-muted -outline-offset-2 hover:bg-hover aria-expanded:bg-hover"
            >
              <Plus />
              {t("add")}
            </button>
          }
        >
          {(close) => <NewLink task={task} close={close} />}
        </Popover>
      )}
    </section>
  );
}
