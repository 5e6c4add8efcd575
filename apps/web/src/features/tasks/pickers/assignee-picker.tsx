import { type Person, personRef } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { useLookups } from "../use-lookups.ts";

interface AssigneePickerProps extends AnchoredProps {
  /** A person's reference, `null` for nobody, or undefined where tasks differ. */
  value: string | null | undefined;
  onChange: (assignee: string | null) => void;
}

/** Chooses a member, the reader first. People with no role keep their tasks but get no new ones. */
export function AssigneePicker({ value, onChange, ...popup }: AssigneePickerProps) {
  const t = useTranslations("tasks");
  const { me, people } = useWorkspace();
  const lookups = useLookups();
  const holder = typeof value === "string" ? lookups.person(value) : value;
  const others = people.filter(
    ({ id, role }) => (role !== null || id === holder?.id) && id !== me.id,
  );
  return (
    <Picker<Person | null>
      {...popup}
      label={t("assignee")}
      items={[null, me, ...others]}
      getKey={(person) => person?.id ?? "nobody"}
      getLabel={(person) => person?.name ?? t("unassigned")}
      getKeywords={(person) => person?.email ?? ""}
      getIcon={(person) => <Avatar name={person?.name} />}
      value={holder}
      onChange={(person) => onChange(person && personRef(person))}
    />
  );
}
