-- CreateEnum
CREATE TYPE "field_type" AS ENUM ('text', 'number', 'money', 'date', 'select', 'multi_select', 'checkbox', 'url', 'email', 'person');

-- AlterTable
ALTER TABLE "project" ADD COLUMN     "schema_version" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "field" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "type" "field_type" NOT NULL,
    "rules" JSONB NOT NULL,
    "position" INTEGER NOT NULL,
    "trashed_at" TIMESTAMPTZ(3),

    CONSTRAINT "field_pkey" PRIMARY KEY ("workspace_id","id")
);

-- CreateTable
CREATE TABLE "field_value" (
    "workspace_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "field_id" UUID NOT NULL,
    "original" JSONB NOT NULL,
    "original_unit" TEXT NOT NULL,
    "original_text" TEXT,
    "value" JSONB,
    "sort_number" DOUBLE PRECISION,
    "sort_text" TEXT,

    CONSTRAINT "field_value_pkey" PRIMARY KEY ("workspace_id","task_id","field_id")
);

-- CreateTable
CREATE TABLE "intake_form" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "token" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "intro" TEXT NOT NULL,
    "field_ids" UUID[],
    "ask_description" BOOLEAN NOT NULL,
    "status" TEXT NOT NULL,
    "open" BOOLEAN NOT NULL,

    CONSTRAINT "intake_form_pkey" PRIMARY KEY ("workspace_id","id")
);

-- CreateIndex
CREATE UNIQUE INDEX "field_workspace_id_project_id_key_key" ON "field"("workspace_id", "project_id", "key");

-- CreateIndex
CREATE INDEX "field_value_workspace_id_field_id_sort_number_task_id_idx" ON "field_value"("workspace_id", "field_id", "sort_number", "task_id");

-- CreateIndex
CREATE INDEX "field_value_workspace_id_field_id_sort_text_task_id_idx" ON "field_value"("workspace_id", "field_id", "sort_text", "task_id");

-- CreateIndex
CREATE UNIQUE INDEX "intake_form_token_key" ON "intake_form"("token");

-- CreateIndex
CREATE INDEX "intake_form_workspace_id_project_id_idx" ON "intake_form"("workspace_id", "project_id");

-- AddForeignKey
ALTER TABLE "field" ADD CONSTRAINT "field_workspace_id_project_id_fkey" FOREIGN KEY ("workspace_id", "project_id") REFERENCES "project"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "field_value" ADD CONSTRAINT "field_value_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "field_value" ADD CONSTRAINT "field_value_workspace_id_field_id_fkey" FOREIGN KEY ("workspace_id", "field_id") REFERENCES "field"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "intake_form" ADD CONSTRAINT "intake_form_workspace_id_project_id_fkey" FOREIGN KEY ("workspace_id", "project_id") REFERENCES "project"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What Prisma cannot express: this column sorts bytewise, whatever the database's locale.
ALTER TABLE "field_value" ALTER COLUMN "sort_text" TYPE TEXT COLLATE "C";
