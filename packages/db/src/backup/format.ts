import * as z from "zod";

/** Rises when a reader of the older version would lose or misread something. */
export const BACKUP_VERSION = 1;

export const MANIFEST = "manifest.json";

/** The first entry of a backup. Its tables are as its migrations left them. */
export const Manifest = z.object({
  format: z.literal("taskloom-backup"),
  version: z.int(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  hasAttachments: z.boolean(),
});
export type Manifest = z.infer<typeof Manifest>;

/** Which file an attachment is. */
export interface AttachmentRef {
  workspaceId: string;
  id: string;
}

/** Where the bytes of attachments are kept. */
export interface AttachmentStore {
  /** Undefined if the file is gone. */
  read: (attachment: AttachmentRef) => Promise<AsyncIterable<Uint8Array> | undefined>;
  write: (attachment: AttachmentRef, bytes: AsyncIterable<Uint8Array>) => Promise<void>;
  remove: (attachment: AttachmentRef) => Promise<void>;
}

/** A table is in parts of whole rows, since tar needs to know an entry's size beforehand. */
export function partName(table: string, part: number): string {
  return `tables/${table}/${String(part).padStart(6, "0")}`;
}

/** The name of an attachment's entry. */
export function attachmentName({ workspaceId, id }: AttachmentRef): string {
  return `attachments/${workspaceId}/${id}`;
}

/** What an entry holds, by its name. */
export function contentOf(name: string): { table: string } | AttachmentRef | undefined {
  const table = /^tables\/(\w+)\/\d+$/.exec(name)?.[1];
  if (table) return { table };
  const [, workspaceId, id] = /^attachments\/([\da-f-]{36})\/([\da-f-]{36})$/.exec(name) ?? [];
  return workspaceId && id ? { workspaceId, id } : undefined;
}
