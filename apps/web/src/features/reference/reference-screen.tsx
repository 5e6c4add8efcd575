"use client";

import { useQuery } from "@tanstack/react-query";
import type { ApiDocument } from "@taskloom/api";
import { FileJson, SearchX } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { Input } from "@/ui/input.tsx";
import { PageTitle } from "@/ui/page-title.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { EndpointRow } from "./endpoint-row.tsx";
import { groupsOf, partsOf } from "./read-document.ts";
import { SchemaOutline } from "./schema-outline.tsx";

const DOCUMENT_PATH = "/api/v1/openapi.json";

async function fetchDocument(): Promise<ApiDocument> {
  const response = await fetch(DOCUMENT_PATH);
  if (!response.ok) throw new Error(`The document was answered with ${response.status}`);
  // The server that sent this page writes it, with this type.
  return (await response.json()) as ApiDocument;
}

const anchorOf = (tag: string) => tag.toLowerCase().replaceAll(" ", "-");

function Contents({ api, search }: { api: ApiDocument; search: string }) {
  const t = useTranslations("reference");
  const groups = groupsOf(api, search);
  if (groups.length === 0)
    return <EmptyState icon={<SearchX />} title={t("none")} description={t("noneHint")} />;

  return (
    <>
      <nav
        aria-label={t("groups")}
        className="sticky top-18 max-h-[calc(100dvh-6rem)] w-40 shrink-0 self-start overflow-y-auto p-0.5 max-md:hidden"
      >
        {groups.map(([tag]) => (
          <a
            key={tag}
            lang="en"
            href={`#${anchorOf(tag)}`}
            className="flex h-7 items-center rounded-md px-2 text-muted hover:bg-hover hover:text-fg focus-visible:-outline-offset-1"
          >
            {tag}
          </a>
        ))}
      </nav>
      <div className="flex min-w-0 flex-1 flex-col gap-8">
        {search.trim() === "" && (
          <section className="grid items-start gap-x-10 gap-y-5 lg:grid-cols-2">
            <div className="flex flex-col gap-2">
              <h2 className="text-base font-semibold">{t("basics")}</h2>
              <p className="font-mono text-xs wrap-anywhere text-muted">
                {location.origin}
                {api.servers[0]?.url}
              </p>
              <div lang="en">
                <Markdown source={api.info.description} />
              </div>
            </div>
            <div className="flex flex-col gap-2">
              <h2 className="text-base font-semibold">{t("errorBody")}</h2>
              <SchemaOutline
                api={api}
                parts={partsOf(api, api.components.schemas["Failure"] ?? {})}
                isAnswer
              />
            </div>
          </section>
        )}
        {groups.map(([tag, endpoints]) => (
          <section key={tag} id={anchorOf(tag)} className="flex scroll-mt-18 flex-col gap-2">
            <h2 lang="en" className="text-base font-semibold">
              {tag}
            </h2>
            <ul className="divide-y overflow-clip rounded-lg border">
              {endpoints.map((endpoint) => (
                <EndpointRow key={endpoint.operationId} api={api} endpoint={endpoint} />
              ))}
            </ul>
          </section>
        ))}
      </div>
    </>
  );
}

/** The REST reference, drawn from this server's own OpenAPI document. It needs no sign-in. */
export function ReferenceScreen() {
  const t = useTranslations("reference");
  const { data, error, refetch } = useQuery({ queryKey: [DOCUMENT_PATH], queryFn: fetchDocument });
  const [search, setSearch] = useState("");

  return (
    <div className="min-h-dvh bg-surface">
      <PageTitle title={t("title")} />
      <header className="sticky top-0 z-10 border-b bg-surface">
        <div className="mx-auto flex h-12 max-w-6xl items-center gap-3 px-4">
          <h1 className="shrink-0 text-base font-semibold md:w-45 md:pl-2.5">{t("title")}</h1>
          <Input
            type="search"
            aria-label={t("search")}
            placeholder={t("search")}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
            className="max-w-xs min-w-0"
          />
          <a
            href={DOCUMENT_PATH}
            className="ml-auto flex h-8 shrink-0 items-center gap-1.5 rounded-md px-2 font-medium text-muted hover:bg-hover hover:text-fg"
          >
            <FileJson />
            <span className="max-sm:sr-only">openapi.json</span>
          </a>
        </div>
      </header>
      <main className="mx-auto flex max-w-6xl gap-8 px-4 pt-6 pb-16">
        {data && <Contents api={data} search={search} />}
        {!data && error && <ErrorState error={error} onRetry={refetch} />}
        {!data && !error && (
          <div className="flex-1">
            <SkeletonRows count={8} />
          </div>
        )}
      </main>
    </div>
  );
}
