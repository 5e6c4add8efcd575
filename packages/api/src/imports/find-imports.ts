import type { ImportRow, PersonRow, Prisma } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import {
  Import,
  LIMITS,
  personRef,
  type ImportList,
  type ImportReport,
  type ListImports,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { say } from "./messages.ts";
import { listWarnings } from "./warnings.ts";

/** An import's row, with who started it. */
export type StoredImport = ImportRow & { starter: PersonRow };

/** Selects the imports that are waiting or running. */
export const UNFINISHED: Prisma.ImportWhereInput = { state: { in: ["queued", "running"] } };

/** An import as the API shows it. */
export function presentImport(row: StoredImport): Import {
  return Import.parse({
    ...row,
    starter: personRef(row.starter),
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
  });
}

async function findRow({ db, workspaceId }: Scope, id: string): Promise<Outcome<StoredImport>> {
  const row = await db.import.findFirst({ where: { workspaceId, id }, include: { starter: true } });
  return row ? ok(row) : refuse("not_found", say.notFound());
}

/** The import with this id. */
export async function findImport(scope: Scope, id: string): Promise<Outcome<Import>> {
  const row = await findRow(scope, id);
  return row.ok ? ok(presentImport(row.value)) : row;
}

/** An import's row, which no other server can then advance or end until the commit. */
export async function lockImport(scope: Scope, id: string): Promise<Outcome<StoredImport>> {
  await scope.db.$executeRaw`
    SELECT FROM import WHERE workspace_id = ${scope.workspaceId}::uuid AND id = ${id}::uuid
    FOR NO KEY UPDATE`;
  return findRow(scope, id);
}

/** The latest imports of the workspace, or of one project. */
export async function listImports(
  { db, workspaceId }: Scope,
  { project }: ListImports,
): Promise<ImportList> {
  const rows = await db.import.findMany({
    where: { workspaceId, ...(project !== undefined && { project }) },
    include: { starter: true },
    orderBy: { createdAt: "desc" },
    take: LIMITS.page,
  });
  return { items: rows.map(presentImport) };
}

/** An import with its warnings so far. */
export async function readReport(scope: Scope, id: string): Promise<Outcome<ImportReport>> {
  const row = await findRow(scope, id);
  if (!row.ok) return row;
  const warnings = await scope.db.importWarning.findMany({
    where: { workspaceId: scope.workspaceId, importId: id },
    select: { row: true, message: true },
    orderBy: { id: "asc" },
  });
  return ok({ ...presentImport(row.value), warnings: listWarnings(warnings, row.value.warned) });
}
