import type { FieldType } from "@taskloom/shared";
import { expectTypeOf, test } from "vitest";
import type { FieldEditors, FieldViews } from "./field-view.ts";

test("every type of field has an entry", () => {
  expectTypeOf<keyof FieldViews>().toEqualTypeOf<FieldType>();
  expectTypeOf<Omit<FieldViews, "money">>().not.toExtend<FieldViews>();
});

test("an entry with a part missing does not compile", () => {
  type Entry = FieldViews["date"];
  expectTypeOf<Omit<FieldEditors, "date">>().not.toExtend<FieldEditors>();
  expectTypeOf<Omit<Entry, "Cell">>().not.toExtend<Entry>();
  expectTypeOf<Omit<Entry, "Icon">>().not.toExtend<Entry>();
  expectTypeOf<Omit<Entry, "text">>().not.toExtend<Entry>();
});

test("a part that is made for another type's values does not compile", () => {
  type With<Part extends keyof FieldViews["number"]> = Omit<FieldViews["number"], Part> &
    Pick<FieldViews["checkbox"], Part>;
  expectTypeOf<With<"Icon">>().toExtend<FieldViews["number"]>();
  expectTypeOf<FieldEditors["checkbox"]>().not.toExtend<FieldEditors["number"]>();
  expectTypeOf<With<"Cell">>().not.toExtend<FieldViews["number"]>();
});
