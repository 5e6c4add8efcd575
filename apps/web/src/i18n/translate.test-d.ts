import { expectTypeOf, test } from "vitest";
import { translate } from "./translate.ts";

test("keys and their arguments are checked against the catalogue", () => {
  expectTypeOf(translate("ui.create", { name: "Bug" })).toBeString();
  // @ts-expect-error There is no such key.
  translate("ui.craete");
  // @ts-expect-error The message needs `name`.
  translate("ui.create", { title: "Bug" });
});
