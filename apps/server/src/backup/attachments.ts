import { fileKey, type FileStore } from "@taskloom/api";
import type { AttachmentStore } from "@taskloom/db/backup";

/** The attachments among a store's files. */
export function attachmentsIn(files: FileStore): AttachmentStore {
  return {
    read: ({ workspaceId, id }) => files.read(fileKey(workspaceId, id)),
    write: ({ workspaceId, id }, bytes) => files.write(fileKey(workspaceId, id), bytes),
    remove: ({ workspaceId, id }) => files.remove(fileKey(workspaceId, id)),
  };
}
