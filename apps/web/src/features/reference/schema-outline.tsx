import type { ApiDocument } from "@taskloom/api";
import { ChevronRight } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { type Part, partsOf, typeText } from "./read-document.ts";

/** The keywords that are worth a note beside a type. */
const NOTED = ["default", "minimum", "maximum", "maxLength", "maxItems"] as const;

interface OutlineProps {
  api: ApiDocument;
  /** In an answer nearly everything is present, so it is what may be absent that gets a mark. */
  isAnswer?: boolean;
}

function Row({ api, part, isAnswer = false }: OutlineProps & { part: Part }) {
  const t = useTranslations("reference");
  const [open, setOpen] = useState(false);
  const { name, required, schema, place } = part;
  const inside = partsOf(api, schema);
  const rules = { ...schema.anyOf?.[0], ...schema };
  const isKind = inside.some((each) => each.schema.const === name);

  return (
    <li className="flex flex-col gap-1 px-3 py-2">
      <div className="flex flex-wrap items-baseline gap-x-2.5 gap-y-0.5 text-xs text-muted">
        {inside.length > 0 ? (
          <button
            type="button"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
            className="group -my-1 flex items-baseline gap-1 rounded-sm py-1 font-mono font-semibold text-accent-fg"
          >
            {name}
            <ChevronRight className="size-3 self-center group-aria-expanded:rotate-90" />
          </button>
        ) : (
          <span className="font-mono font-semibold text-fg">{name}</span>
        )}
        <span className="min-w-0 font-mono wrap-anywhere">{typeText(api, schema)}</span>
        {place !== undefined && <span>{place}</span>}
        {!isAnswer && required && <span className="text-danger-fg">{t("required")}</span>}
        {isAnswer && !required && !isKind && <span>{t("optional")}</span>}
        {NOTED.filter((keyword) => rules[keyword] !== undefined).map((keyword) => (
          <span key={keyword}>
            {t(`notes.${keyword}`, { value: JSON.stringify(rules[keyword]) })}
          </span>
        ))}
      </div>
      {schema.description !== undefined && (
        <div lang="en" className="text-muted">
          <Markdown source={schema.description} />
        </div>
      )}
      {open && <SchemaOutline api={api} parts={inside} isAnswer={isAnswer} />}
    </li>
  );
}

/** Properties or parameters with their types. What is inside one is drawn only when it is opened. */
export function SchemaOutline({ parts, ...shared }: OutlineProps & { parts: Part[] }) {
  return (
    <ul className="divide-y rounded-lg border bg-surface">
      {parts.map((part) => (
        <Row key={part.name} part={part} {...shared} />
      ))}
    </ul>
  );
}
