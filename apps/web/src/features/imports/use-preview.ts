import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { ImportOutline, ImportPreview, PreviewImport } from "@taskloom/shared";
import { useState } from "react";
import { trpc } from "@/api/trpc.ts";

/**
 * What importing would do, asked again whenever `input` changes. `outline` is the last that could be
 * told, so that a choice which leads to a refusal stays on screen to be taken back.
 */
export function usePreview(input: PreviewImport): {
  query: UseQueryResult<ImportPreview>;
  outline: ImportOutline | undefined;
} {
  const { client } = trpc.useUtils();
  // It is a mutation only to have a body: it changes nothing.
  const query = useQuery({
    queryKey: ["import preview", input],
    queryFn: ({ signal }) => client.imports.preview.mutate(input, { signal }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    retry: false,
  });
  const [outline, setOutline] = useState<ImportOutline>();
  if (query.data?.state === "ready" && query.data !== outline) setOutline(query.data);
  return { query, outline };
}
