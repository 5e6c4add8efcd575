"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { isRefusal } from "./failure.ts";
import { createLinks } from "./links.ts";
import { trpc } from "./trpc.ts";

const QUERY_RETRIES = 2;

function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        retry: (failures, error) => failures < QUERY_RETRIES && !isRefusal(error),
        // Events keep the cache fresh.
        refetchOnWindowFocus: false,
        // A browser that calls itself offline can still reach a server on the same machine.
        networkMode: "always",
        refetchOnReconnect: true,
      },
      mutations: { networkMode: "always" },
    },
  });
}

interface ApiProviderProps {
  workspace?: string | undefined;
  children: ReactNode;
}

function Connection({ workspace, children }: ApiProviderProps) {
  const [queryClient] = useState(createQueryClient);
  const [client] = useState(() => trpc.createClient({ links: createLinks(workspace) }));
  return (
    <trpc.Provider client={client} queryClient={queryClient}>
      <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
    </trpc.Provider>
  );
}

/** Connects its children to the API. Each workspace gets its own cache, so none can show another's data. */
export function ApiProvider(props: ApiProviderProps) {
  return <Connection key={props.workspace} {...props} />;
}
