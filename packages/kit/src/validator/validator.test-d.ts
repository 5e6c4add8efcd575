import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { createValidator, errorsFromIssues } from "./index.ts";

const schema = z.object({
  size: z.string().transform(Number),
  owner: z.object({ name: z.string() }),
  tags: z.array(z.string()),
});
const validator = createValidator(schema);

test("the value is the schema's output, and errors are keyed by the input's paths", () => {
  const result = validator.validate({});
  if (result.ok) expectTypeOf(result.value.size).toBeNumber();
  else {
    expectTypeOf(result.error.fields["tags.0"]).toEqualTypeOf<string | undefined>();
    expectTypeOf(errorsFromIssues<z.input<typeof schema>>([])).toEqualTypeOf(result.error);
    // @ts-expect-error a bad path
    expectTypeOf(result.error.fields["owner.age"]);
  }
});

test("a one-field check takes only real paths", () => {
  validator.validateField("owner.name", {});
  // @ts-expect-error a bad path
  validator.validateField("owner.age", {});
  // @ts-expect-error a bad path
  validator.createFieldChecker().check("tags.first", {});
});

test("a rule is typed by its path", () => {
  createValidator(schema, {
    rules: {
      size(size, { field }) {
        expectTypeOf(size).toBeString();
        expectTypeOf(field("tags")).toEqualTypeOf<string[] | undefined>();
        // @ts-expect-error a bad path
        field("tag");
        return undefined;
      },
    },
  });
  // @ts-expect-error a bad path
  createValidator(schema, { rules: { "owner.age": () => undefined } });
  // @ts-expect-error a promise belongs in asyncRules
  createValidator(schema, { rules: { size: async () => undefined } });
});
