import {
  Import,
  ImportList,
  ImportPreview,
  ImportReport,
  ImportUpload,
  ListImports,
  OneImport,
  OneUpload,
  PreviewImport,
  StartImport,
} from "@taskloom/shared";
import { answer } from "../core/errors.ts";
import { memberProcedure } from "../core/procedures.ts";
import { router } from "../core/trpc.ts";
import { findImport, listImports, readReport } from "./find-imports.ts";
import { cancelImport } from "./finish-import.ts";
import { previewImport } from "./preview-import.ts";
import { startImport } from "./start-import.ts";
import { discardUpload } from "./uploads.ts";

const importer = memberProcedure("import.run");

/** Imports of files, whose bytes come by a raw route: `POST /api/v1/imports/uploads`. */
export const importsRouter = router({
  preview: importer
    .meta({
      rest: {
        method: "POST",
        path: "/imports/uploads/{upload}/preview",
        summary: "See what importing a file would do",
      },
    })
    .input(PreviewImport)
    .output(ImportPreview)
    .mutation(({ ctx, input, signal }) => answer(previewImport(ctx, input, signal))),

  discard: importer
    .meta({
      rest: {
        method: "DELETE",
        path: "/imports/uploads/{upload}",
        summary: "Discard a file that is not to be imported",
      },
    })
    .input(OneUpload)
    .output(ImportUpload)
    .mutation(({ ctx, input }) => answer(discardUpload(ctx, input))),

  start: importer
    .meta({ rest: { method: "POST", path: "/imports", summary: "Start an import", status: 201 } })
    .input(StartImport)
    .output(Import)
    .mutation(({ ctx, input, signal }) => answer(startImport(ctx, input, signal))),

  list: importer
    .meta({ rest: { method: "GET", path: "/imports", summary: "List the latest imports" } })
    .input(ListImports)
    .output(ImportList)
    .query(({ ctx, input }) => listImports(ctx.scope, input)),

  get: importer
    .meta({
      rest: { method: "GET", path: "/imports/{import}", summary: "Get an import's progress" },
    })
    .input(OneImport)
    .output(Import)
    .query(({ ctx, input }) => answer(findImport(ctx.scope, input.import))),

  report: importer
    .meta({
      rest: { method: "GET", path: "/imports/{import}/report", summary: "Get an import's report" },
    })
    .input(OneImport)
    .output(ImportReport)
    .query(({ ctx, input }) => answer(readReport(ctx.scope, input.import))),

  cancel: importer
    .meta({ rest: { method: "POST", path: "/imports/{import}/cancel", summary: "Stop an import" } })
    .input(OneImport)
    .output(Import)
    .mutation(({ ctx, input }) => ctx.write(cancelImport, input)),
});
