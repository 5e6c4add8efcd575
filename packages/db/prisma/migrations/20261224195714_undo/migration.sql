-- CreateIndex
CREATE INDEX "event_workspace_id_command_id_idx" ON "event"("workspace_id", "command_id");
