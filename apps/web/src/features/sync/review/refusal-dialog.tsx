import { Dialog } from "@/ui/dialog.tsx";
import type { Refusal } from "../core/outbox.ts";
import { reviewRefusal } from "../review-store.ts";
import { describeRefusal } from "../tab-outbox.ts";
import { useTask } from "../use-task.ts";
import { MergeForm } from "./merge-form.tsx";
import { RefusalForm } from "./refusal-form.tsx";

/** A refusal about a task that the server has, or had. */
function OfTask({ refusal, id }: { refusal: Refusal; id: string }) {
  const { task, description: theirs } = useTask(id);
  const { command } = refusal;
  const { description: mine, baseDescription: base } =
    command.type === "update" ? command.patch : {};
  if (task && theirs !== undefined && typeof mine === "string" && base !== undefined) {
    return <MergeForm refusal={refusal} task={task} texts={{ base, mine, theirs }} />;
  }
  return <RefusalForm refusal={refusal} task={task} />;
}

/** Shows an edit that the server refused, with its text, to be put right or let go of. */
export function RefusalDialog({ refusal }: { refusal: Refusal }) {
  const { command, failure } = refusal;
  const isMerge = command.type === "update" && command.patch.baseDescription !== undefined;
  return (
    <Dialog
      open
      onOpenChange={() => reviewRefusal()}
      title={describeRefusal(refusal)}
      description={failure.message}
      size={isMerge ? "lg" : "md"}
    >
      {command.type === "create" || command.task === undefined ? (
        <RefusalForm refusal={refusal} task={undefined} />
      ) : (
        <OfTask refusal={refusal} id={command.task} />
      )}
    </Dialog>
  );
}
