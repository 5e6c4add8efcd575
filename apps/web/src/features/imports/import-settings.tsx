"use client";

import { useState } from "react";
import { trpc } from "@/api/trpc.ts";
import { FileStep, type Upload } from "./file-step.tsx";
import { PastImports } from "./past-imports.tsx";
import { ReviewStep } from "./review-step.tsx";

/** Takes a file, and then shows what importing it would do. */
export function ImportSettings() {
  const [upload, setUpload] = useState<Upload>();
  const discard = trpc.imports.discard.useMutation();
  if (!upload) {
    return (
      <>
        <FileStep onUploaded={setUpload} />
        <PastImports />
      </>
    );
  }
  return (
    <ReviewStep
      upload={upload}
      onDiscard={() => {
        // If this fails, the server removes the file by itself later.
        discard.mutate({ upload: upload.id });
        setUpload(undefined);
      }}
    />
  );
}
