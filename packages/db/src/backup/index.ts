export { backUp, type Backup } from "./back-up.ts";
export type { AttachmentStore } from "./format.ts";
export { restoreBackup } from "./restore.ts";
export { verifyBackup } from "./verify.ts";
