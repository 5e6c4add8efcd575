-- AlterTable
ALTER TABLE "person" ADD COLUMN     "crediting" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "matched_to" UUID;

-- AddForeignKey
ALTER TABLE "person" ADD CONSTRAINT "person_workspace_id_matched_to_fkey" FOREIGN KEY ("workspace_id", "matched_to") REFERENCES "person"("workspace_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;
