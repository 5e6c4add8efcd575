import { assertType, test } from "vitest";
import type { Translation } from "./translation.ts";

type Chinese = Translation<{ save: "Save"; dialog: { title: "Delete {name}?" } }>;

test("a translation has exactly the keys of the English, at every depth", () => {
  assertType<Chinese>({ save: "保存", dialog: { title: "删除“{name}”？" } });
  // @ts-expect-error `save` is missing.
  assertType<Chinese>({ dialog: { title: "删除“{name}”？" } });
  // @ts-expect-error `dialog.title` is missing.
  assertType<Chinese>({ save: "保存", dialog: {} });
  // @ts-expect-error The English has no `dialog.hint`.
  assertType<Chinese>({ save: "保存", dialog: { title: "删除“{name}”？", hint: "提示" } });
  // @ts-expect-error `dialog` is a group, not a message.
  assertType<Chinese>({ save: "保存", dialog: "删除" });
});
