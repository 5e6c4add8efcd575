import { CreateToken, FieldSettings, type Email, SignIn } from "@taskloom/shared";
import { expectTypeOf, test } from "vitest";
import { useForm } from "./use-form.ts";

test("a form holds the schema's input and submits its output", () => {
  function useSignIn() {
    return useForm({
      schema: SignIn,
      initial: { email: "", password: "" },
      onSubmit: ({ email }) => expectTypeOf(email).toEqualTypeOf<Email>(),
    });
  }
  expectTypeOf(useSignIn)
    .returns.toHaveProperty("values")
    .toHaveProperty("email")
    .toEqualTypeOf<string>();
});

test("a nested path has the type of its value", () => {
  function useOptions() {
    const initial = { name: "", type: "select" as const };
    const form = useForm({ schema: FieldSettings, initial, onSubmit: () => undefined });
    form.text("options.2.label");
    // @ts-expect-error An option has no such part.
    form.field("options.2.colour");
    // @ts-expect-error The value must suit the path.
    form.setValue("options.2.value", 2);
    return form.field("options.2.value").value;
  }
  expectTypeOf(useOptions).returns.toEqualTypeOf<string | undefined>();
});

test("wrong use does not compile", () => {
  function useMistakes() {
    const form = useForm({ schema: CreateToken, initial: { name: "" }, onSubmit: () => undefined });
    // @ts-expect-error There is no such field.
    form.field("nmae");
    // @ts-expect-error A text box cannot hold a boolean.
    form.text("readOnly");
    // @ts-expect-error The value must suit the field.
    form.setValue("readOnly", "yes");
    // @ts-expect-error A required field needs an initial value.
    useForm({ schema: SignIn, initial: { email: "" }, onSubmit: () => undefined });
    return form.errors;
  }
  expectTypeOf(useMistakes).returns.toEqualTypeOf<{ name?: string; readOnly?: string }>();
});
