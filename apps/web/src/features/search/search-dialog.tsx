import { Search } from "lucide-react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { Dialog } from "@/ui/dialog.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";

const useSearch = lazyModule(() => import("./search-box.tsx"));

interface SearchDialogProps {
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

/** Finds a task in any project. `/` opens it. */
export function SearchDialog({ open, onOpenChange }: SearchDialogProps) {
  const t = useTranslations("search");
  const search = useSearch(open);
  useActions([
    {
      id: "search",
      group: "general",
      label: t("label"),
      keys: "/",
      icon: <Search />,
      opensInput: true,
      run: () => onOpenChange(true),
    },
  ]);
  return (
    <Dialog
      open={search !== undefined}
      onOpenChange={onOpenChange}
      title={t("title")}
      size="md"
      bare
    >
      {search && <search.SearchBox close={() => onOpenChange(false)} />}
    </Dialog>
  );
}
