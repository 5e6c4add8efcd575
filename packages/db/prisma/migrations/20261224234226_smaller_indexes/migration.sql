-- DropIndex
DROP INDEX "task_workspace_id_trashed_at_idx";

-- DropIndex
DROP INDEX "field_value_workspace_id_field_id_sort_text_task_id_idx";


-- Most rows have no value in these columns, and need not pay for an entry.
CREATE INDEX "task_trashed_idx" ON "task"("workspace_id", "trashed_at") WHERE "trashed_at" IS NOT NULL;
CREATE INDEX "field_value_sort_text_idx" ON "field_value"("workspace_id", "field_id", "sort_text", "task_id") WHERE "sort_text" IS NOT NULL;
