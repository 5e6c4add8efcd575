import { ok } from "@taskloom/kit";
import { expectTypeOf, test } from "vitest";
import { defineCommand } from "./command.ts";

test("a command's values are typed by its table of flags", () => {
  defineCommand({
    name: "greet",
    about: "",
    flags: {
      name: { value: "NAME", required: true, about: "" },
      title: { value: "TITLE", about: "" },
      loud: { about: "" },
    },
    async run(values) {
      expectTypeOf(values).toEqualTypeOf<{
        readonly name: string;
        readonly title: string | undefined;
        readonly loud: true | undefined;
      }>();
      return ok();
    },
  });
});
