import type { FieldValue } from "@taskloom/shared";
import { Square, SquareCheck } from "lucide-react";
import type { ComponentProps } from "react";
import { useTranslations } from "use-intl";
import { Avatar } from "@/ui/avatar.tsx";
import { Badge } from "@/ui/badge.tsx";
import { fittingBadges } from "@/ui/fitting-badges.ts";
import type { CellProps } from "./field-view.ts";
import { optionOf } from "./values.ts";

/** The room in a list's column, in widths of a letter. */
const COLUMN = 14;

/** A value that is only its words. */
export function TextCell({ text }: CellProps<FieldValue>) {
  return <span className="truncate tabular-nums">{text}</span>;
}

/** A link out of the app, which tells its target nothing and does not click the row around it. */
export function OutsideLink(props: ComponentProps<"a">) {
  return (
    <a
      {...props}
      target="_blank"
      rel="noopener noreferrer"
      draggable={false}
      onClick={(event) => event.stopPropagation()}
    />
  );
}

/** A web or email address. */
export function LinkCell(props: CellProps<string>) {
  if (props.href === undefined) return <TextCell {...props} />;
  return (
    <OutsideLink
      href={props.href}
      tabIndex={props.full ? undefined : -1}
      className="relative truncate py-1 text-accent-fg hover:underline"
    >
      {props.text.replace(/^https:\/\//, "")}
    </OutsideLink>
  );
}

/** The first few chosen options, each in its colour. */
export function OptionsCell({ field, value, full }: CellProps<string | string[]>) {
  const t = useTranslations("fields");
  const chosen = [value].flat().map((each) => optionOf(field, each));
  const labels = chosen.map(({ label }) => label);
  const options = full ? chosen : chosen.slice(0, fittingBadges(labels, COLUMN).length);
  const hidden = chosen.length - options.length;
  return (
    <span
      className={
        full
          ? "flex min-w-0 flex-wrap gap-1"
          : "grid auto-cols-[minmax(0,max-content)] grid-flow-col items-center gap-1"
      }
    >
      {options.map((option) => (
        <Badge key={option.value} color={option.color}>
          {option.label}
        </Badge>
      ))}
      {hidden > 0 && <span>{t("more", { count: hidden })}</span>}
    </span>
  );
}

/** Yes or no. */
export function AnswerCell({ value, text }: CellProps<boolean>) {
  const Icon = value ? SquareCheck : Square;
  return (
    <>
      <Icon className="size-3.5 text-faint" />
      <span className="truncate">{text}</span>
    </>
  );
}

/** A person, by name. */
export function PersonCell({ text }: CellProps<string>) {
  return (
    <>
      <Avatar name={text} />
      <span className="truncate">{text}</span>
    </>
  );
}
