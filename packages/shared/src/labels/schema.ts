import * as z from "zod";
import { Color } from "../values/color.ts";
import { Instant } from "../values/dates.ts";
import { LabelId } from "../values/ids.ts";
import { line } from "../values/text.ts";

export const LabelName = line();

/** What makes two label names the same label: `Bug` is `bug`. */
export function labelKey(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** Labels belong to the workspace. Putting an unknown name on a task makes the label. */
export const Label = z.object({
  id: LabelId,
  name: z.string(),
  color: Color,
  trashedAt: Instant.nullable(),
});
export type Label = z.infer<typeof Label>;

export const LabelList = z.object({ items: z.array(Label) });
export type LabelList = z.infer<typeof LabelList>;

export const OneLabel = z.strictObject({ label: LabelId });
export type OneLabel = z.infer<typeof OneLabel>;

export const CreateLabel = z.strictObject({ name: LabelName, color: Color.optional() });
export type CreateLabel = z.infer<typeof CreateLabel>;

export const UpdateLabel = OneLabel.extend({ name: LabelName.optional(), color: Color.optional() });
export type UpdateLabel = z.infer<typeof UpdateLabel>;
