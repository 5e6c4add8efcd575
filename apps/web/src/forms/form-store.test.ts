import { ok } from "@taskloom/kit";
import { createValidator } from "@taskloom/kit/validator";
import { errorMap, type Failure, failure, NewAccount } from "@taskloom/shared";
import { TRPCClientError } from "@trpc/client";
import { describe, expect, it, vi } from "vitest";
import { createFormStore, visibleErrors } from "./form-store.ts";

const { validate } = createValidator(NewAccount, { messages: errorMap });
const valid = { name: " Ana ", email: "ANA@example.com", password: "a long enough password" };

function openForm(initial: typeof valid) {
  const store = createFormStore(initial);
  return {
    state: store.getState,
    submit: (send: () => unknown) =>
      store.getState().submit({ validate, send, isShown: (name) => name in valid }),
    errors() {
      const checked = validate(store.getState().values);
      return visibleErrors(store.getState(), checked.ok ? [] : checked.error.issues);
    },
  };
}

function refuse(reason: Failure) {
  const error = TRPCClientError.from({
    error: { code: -32600, message: "", data: { failure: reason } },
  });
  return () => Promise.reject(error);
}

describe("a form with nested values", () => {
  const initial = { options: [{ value: "a" }, { value: "b" }], tags: ["x"] };
  const accept = (values: typeof initial) => ok(values);

  it("changes one path and leaves the rest as they were", () => {
    const store = createFormStore(initial);
    store.getState().setValue("options.1.value", "c");
    const { values } = store.getState();
    expect(values.options).toEqual([{ value: "a" }, { value: "c" }]);
    expect(values.options[0]).toBe(initial.options[0]);
    expect(initial.options[1]).toEqual({ value: "b" });
  });

  it("shows the error of a touched path, and not its neighbour's", () => {
    const store = createFormStore(initial);
    const found = [0, 1].map((index) => ({ path: ["options", index, "value"], message: "No." }));
    store.getState().setValue("options.1.value", "");
    store.getState().leave("options.1.value");
    expect(visibleErrors(store.getState(), found)).toEqual({ "options.1.value": "No." });
  });

  it("keeps the server's issue at its path until that path, or one around it, is edited", async () => {
    const store = createFormStore(initial);
    const send = refuse(failure("invalid", "Taken.", ["options", 1, "value"]));
    await store
      .getState()
      .submit({ validate: accept, send, isShown: (name) => name === "options.1.value" });
    store.getState().setValue("options.0.value", "z");
    expect(visibleErrors(store.getState(), [])).toEqual({ "options.1.value": "Taken." });
    expect(store.getState().formError).toBeUndefined();

    store.getState().setValue("options", []);
    expect(visibleErrors(store.getState(), [])).toEqual({});
  });

  it("shows an item's issue at the control of its list", async () => {
    const store = createFormStore(initial);
    const send = refuse(failure("invalid", "Unknown.", ["tags", 0]));
    await store.getState().submit({ validate: accept, send, isShown: (name) => name === "tags" });
    expect(visibleErrors(store.getState(), []).tags).toBe("Unknown.");
    expect(store.getState().formError).toBeUndefined();
  });
});

describe("a form", () => {
  it("holds an error back until its field has been edited and left", () => {
    const form = openForm({ name: "", email: "", password: "" });
    form.state().leave("name");
    form.state().setValue("email", "ana@");
    expect(form.errors()).toEqual({});

    form.state().leave("email");
    expect(Object.keys(form.errors())).toEqual(["email"]);

    form.state().setValue("email", "ana@example.com");
    expect(form.errors()).toEqual({});
  });

  it("shows every error on submit, and sends nothing", async () => {
    const form = openForm({ ...valid, name: " ", password: "short" });
    const send = vi.fn();
    const issues = await form.submit(send);

    expect(issues.map(({ path }) => path)).toEqual([["name"], ["password"]]);
    expect(Object.keys(form.errors())).toEqual(["name", "password"]);
    expect(send).not.toHaveBeenCalled();
  });

  it("sends the parsed values once, however often it is submitted meanwhile", async () => {
    const form = openForm(valid);
    const send = vi.fn(() => Promise.resolve());
    const both = Promise.all([form.submit(send), form.submit(send)]);
    expect(form.state().submitting).toBe(true);

    await both;
    expect(send.mock.calls).toEqual([[{ ...valid, name: "Ana", email: "ana@example.com" }]]);
    expect(form.state().submitting).toBe(false);
  });

  it("shows the server's issue at its field until that field is edited", async () => {
    const form = openForm(valid);
    await form.submit(refuse(failure("conflict", "Taken.", ["email"])));
    form.state().setValue("name", "Ana Lima");
    expect(form.errors()).toEqual({ email: "Taken." });
    expect(form.state().formError).toBeUndefined();

    form.state().setValue("email", "lima@example.com");
    expect(form.errors()).toEqual({});
  });

  it.each([
    ["names no field", refuse(failure("rate_limited", "Wait.")), "Wait."],
    ["names a field that is not shown", refuse(failure("invalid", "Used.", ["token"])), "Used."],
    [
      "got no answer",
      () => Promise.reject(TRPCClientError.from(new TypeError("fetch"))),
      "cannot be reached",
    ],
  ])("shows a failure that %s at the form, and keeps the values", async (_, send, message) => {
    const form = openForm(valid);
    await form.submit(send);
    expect(form.state().formError).toContain(message);
    expect(form.state()).toMatchObject({ values: valid, submitting: false });

    await form.submit(() => undefined);
    expect(form.state().formError).toBeUndefined();
  });

  it("shows no errors after a reset to empty values", async () => {
    const form = openForm(valid);
    await form.submit(() => form.state().reset({ name: "", email: "", password: "" }));
    expect(form.errors()).toEqual({});
  });
});
