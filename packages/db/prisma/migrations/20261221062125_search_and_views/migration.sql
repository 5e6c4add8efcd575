-- CreateEnum
CREATE TYPE "text_part" AS ENUM ('title', 'description', 'comment');

-- AlterTable
ALTER TABLE "field_value" ADD COLUMN     "folded" TEXT;

-- CreateTable
CREATE TABLE "search_text" (
    "workspace_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "part" "text_part" NOT NULL,
    "source_id" UUID NOT NULL,
    "folded" TEXT NOT NULL,
    "words" tsvector,

    CONSTRAINT "search_text_pkey" PRIMARY KEY ("workspace_id","task_id","part","source_id")
);

-- CreateTable
CREATE TABLE "saved_view" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "project_id" UUID,
    "owner_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "shared" BOOLEAN NOT NULL,
    "settings" JSONB NOT NULL,
    "trashed_at" TIMESTAMPTZ(3),

    CONSTRAINT "saved_view_pkey" PRIMARY KEY ("workspace_id","id")
);

-- AddForeignKey
ALTER TABLE "search_text" ADD CONSTRAINT "search_text_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "saved_view" ADD CONSTRAINT "saved_view_workspace_id_project_id_fkey" FOREIGN KEY ("workspace_id", "project_id") REFERENCES "project"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "saved_view" ADD CONSTRAINT "saved_view_workspace_id_owner_id_fkey" FOREIGN KEY ("workspace_id", "owner_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What Prisma cannot express. Every search reads a GIN index's list of pending entries, so the
-- lists are kept short. The server fills search_text and field_value.folded when it starts.
CREATE INDEX "search_text_words_idx" ON "search_text" USING GIN ("words")
    WITH (gin_pending_list_limit = 256) WHERE "words" IS NOT NULL;

CREATE INDEX "field_value_options_idx" ON "field_value"
    USING GIN (jsonb_set('{}', ARRAY["field_id"::text], "value") jsonb_path_ops)
    WITH (gin_pending_list_limit = 256) WHERE jsonb_typeof("value") = 'array';
