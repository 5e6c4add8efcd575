-- CreateEnum
CREATE TYPE "notification_kind" AS ENUM ('assigned', 'mentioned', 'commented', 'changed', 'due');

-- AlterTable
ALTER TABLE "invitation" ADD COLUMN     "mail_due" TEXT,
ADD COLUMN     "mail_hash" TEXT;

-- CreateTable
CREATE TABLE "password_reset" (
    "hash" TEXT NOT NULL,
    "user_id" UUID NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "password_reset_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "watch" (
    "workspace_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "watching" BOOLEAN NOT NULL,
    "seq" BIGINT NOT NULL,

    CONSTRAINT "watch_pkey" PRIMARY KEY ("workspace_id","task_id","person_id")
);

-- CreateTable
CREATE TABLE "notification" (
    "workspace_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "topic" TEXT NOT NULL,
    "kind" "notification_kind" NOT NULL,
    "comment_id" UUID,
    "actor" TEXT,
    "changes" TEXT[],
    "notified_at" TIMESTAMPTZ(3) NOT NULL,
    "read" BOOLEAN NOT NULL DEFAULT false,
    "mail_due" BOOLEAN NOT NULL,

    CONSTRAINT "notification_pkey" PRIMARY KEY ("workspace_id","id")
);

-- CreateTable
CREATE TABLE "inbox_settings" (
    "workspace_id" UUID NOT NULL,
    "person_id" UUID NOT NULL,
    "mail" "notification_kind"[],
    "language" TEXT NOT NULL,

    CONSTRAINT "inbox_settings_pkey" PRIMARY KEY ("workspace_id","person_id")
);

-- CreateIndex
CREATE INDEX "password_reset_user_id_idx" ON "password_reset"("user_id");

-- CreateIndex
CREATE INDEX "notification_workspace_id_person_id_notified_at_id_idx" ON "notification"("workspace_id", "person_id", "notified_at", "id");

-- CreateIndex
CREATE INDEX "notification_workspace_id_comment_id_idx" ON "notification"("workspace_id", "comment_id");

-- CreateIndex
CREATE UNIQUE INDEX "notification_workspace_id_task_id_person_id_topic_key" ON "notification"("workspace_id", "task_id", "person_id", "topic");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_mail_hash_key" ON "invitation"("mail_hash");

-- AddForeignKey
ALTER TABLE "password_reset" ADD CONSTRAINT "password_reset_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "watch" ADD CONSTRAINT "watch_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "watch" ADD CONSTRAINT "watch_workspace_id_person_id_fkey" FOREIGN KEY ("workspace_id", "person_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notification" ADD CONSTRAINT "notification_workspace_id_person_id_fkey" FOREIGN KEY ("workspace_id", "person_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notification" ADD CONSTRAINT "notification_workspace_id_task_id_fkey" FOREIGN KEY ("workspace_id", "task_id") REFERENCES "task"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notification" ADD CONSTRAINT "notification_workspace_id_comment_id_fkey" FOREIGN KEY ("workspace_id", "comment_id") REFERENCES "comment"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "inbox_settings" ADD CONSTRAINT "inbox_settings_workspace_id_person_id_fkey" FOREIGN KEY ("workspace_id", "person_id") REFERENCES "person"("workspace_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
