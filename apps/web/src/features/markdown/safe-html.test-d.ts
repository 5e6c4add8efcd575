import { expectTypeOf, test } from "vitest";
import type { SafeHtml } from "./safe-html.ts";

test("sanitised HTML is a string, but no string passes for it", () => {
  expectTypeOf<SafeHtml>().toExtend<string>();
  expectTypeOf<string>().not.toExtend<SafeHtml>();
});
