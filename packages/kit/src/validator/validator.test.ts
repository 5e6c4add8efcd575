import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { deferred, settled } from "../../test/deferred.ts";
import { ok } from "../result.ts";
import { createValidator, errorsFromIssues } from "./index.ts";

const errorsOf = <E>(result: { ok: true } | { ok: false; error: E }) =>
  result.ok ? undefined : result.error;

const schema = z.object({
  title: z.string().trim().min(1, "Required").regex(/^\w/, "Start with a letter"),
  estimate: z.number(),
  done: z.boolean(),
  note: z.string(),
  owner: z.object({ name: z.string().min(1, "Who?") }),
  links: z.array(z.object({ url: z.url("Not a link") })),
});
const valid = {
  title: " Ship ",
  estimate: 0,
  done: false,
  note: "",
  owner: { name: "Ada" },
  links: [],
};
const invalid = {
  ...valid,
  title: "",
  owner: { name: "" },
  links: [{ url: "https://a.test" }, { url: "x" }],
};

describe("the schema", () => {
  const validator = createValidator(schema);

  test("0, false and empty text are values, and the output is parsed", () => {
    expect(validator.validate(valid)).toEqual(ok({ ...valid, title: "Ship" }));
  });

  test("errors are found by nested and array paths", () => {
    expect(errorsOf(validator.validate(invalid))).toEqual({
      fields: { title: "Required", "owner.name": "Who?", "links.1.url": "Not a link" },
      form: [],
      issues: [
        { path: ["title"], message: "Required" },
        { path: ["title"], message: "Start with a letter" },
        { path: ["owner", "name"], message: "Who?" },
        { path: ["links", 1, "url"], message: "Not a link" },
      ],
    });
  });

  test("one field is checked with what lies inside it, and no more", () => {
    expect(validator.validateField("links.1.url", invalid)).toBe("Not a link");
    expect(validator.validateField("links", invalid)).toBe("Not a link");
    expect(validator.validateField("links.0", invalid)).toBeUndefined();
    const similar = createValidator(z.object({ name: z.string(), names: z.string() }));
    expect(similar.validateField("name", { name: "" })).toBeUndefined();
  });

  test("an issue with no path belongs to the form", () => {
    const whole = createValidator(schema.refine(({ done }) => done, "Finish first"));
    expect(errorsOf(whole.validate(valid))).toMatchObject({ fields: {}, form: ["Finish first"] });
  });

  test("an error map words the issues, and a server's issues give the same errors", async () => {
    const french = createValidator(schema, { messages: z.locales.fr().localeError });
    const input = { ...invalid, estimate: "1" };
    const errors = errorsOf(french.validate(input));
    expect(errors?.fields.estimate).toMatch(/^Entrée invalide/);
    const sent = JSON.stringify(errorsOf(await french.validateAsync(input))?.issues);
    expect(errorsFromIssues(JSON.parse(sent))).toEqual(errors);
  });

  test("a field may share its name with a built-in property", () => {
    const issues = ["constructor", "__proto__"].map((name) => ({ path: [name], message: "No" }));
    expect(Object.entries(errorsFromIssues(issues).fields)).toEqual([
      ["constructor", "No"],
      ["__proto__", "No"],
    ]);
  });
});

describe("rules", () => {
  const range = createValidator(z.object({ name: z.string(), from: z.number(), to: z.number() }), {
    rules: { to: (to, { field }) => (to < (field("from") ?? to) ? "Too early" : undefined) },
  });

  test("a cross-field rule runs while other fields are still empty", () => {
    expect(range.validateField("to", { from: 1, to: 0 })).toBe("Too early");
    expect(errorsOf(range.validate({ name: "", from: 0, to: -1 }))?.fields).toEqual({
      to: "Too early",
    });
    expect(range.validate({ name: "", from: 0, to: 0 }).ok).toBe(true);
  });

  test("a rule cannot read a field that the schema rejects", () => {
    expect(range.validateField("to", { from: "9", to: 0 })).toBeUndefined();
  });

  test("a rule gets 0, false and empty text, and reports array indexes as numbers", () => {
    const echo = (value: unknown) => JSON.stringify(value);
    const validator = createValidator(schema, {
      rules: { estimate: echo, done: echo, note: echo, "links.0.url": echo },
    });
    expect(
      errorsOf(validator.validate({ ...valid, links: [{ url: "https://a.test" }] }))?.issues,
    ).toEqual([
      { path: ["estimate"], message: "0" },
      { path: ["done"], message: "false" },
      { path: ["note"], message: '""' },
      { path: ["links", 0, "url"], message: '"https://a.test"' },
    ]);
  });

  test.each([null, "text", {}, { owner: 1 }, { owner: { name: 1 } }])(
    "no rule is given a value from %j",
    (input) => {
      const rule = vi.fn();
      const validator = createValidator(schema, { rules: { owner: rule, "owner.name": rule } });
      expect(validator.validate(input).ok).toBe(false);
      expect(rule).not.toHaveBeenCalled();
    },
  );

  test("no rule runs beside a bad discriminator", () => {
    const rule = vi.fn();
    const union = z.discriminatedUnion("kind", [
      z.object({ kind: z.literal("a"), text: z.string() }),
      z.object({ kind: z.literal("b"), text: z.string() }),
    ]);
    expect(
      createValidator(union, { rules: { text: rule } }).validate({ kind: "c", text: 1 }).ok,
    ).toBe(false);
    expect(rule).not.toHaveBeenCalled();
  });
});

describe("async rules", () => {
  function setUp() {
    const asked: (ReturnType<typeof deferred<string | undefined>> & { signal: AbortSignal })[] = [];
    const validator = createValidator(
      z.object({ slug: z.string().min(1, "Required"), name: z.string() }),
      {
        rules: { slug: (slug) => (slug === "api" ? "Reserved" : undefined) },
        asyncRules: {
          slug: (_slug, { signal }) => {
            const answer = deferred<string | undefined>();
            asked.push({ ...answer, signal });
            return answer.promise;
          },
        },
      },
    );
    return { validator, asked, checker: validator.createFieldChecker() };
  }

  test("their errors join the others", async () => {
    const { validator, asked } = setUp();
    const result = validator.validateAsync({ slug: "acme" });
    await settled();
    asked[0]?.resolve("Taken");
    expect(errorsOf(await result)?.fields).toEqual({ name: expect.any(String), slug: "Taken" });
  });

  test("they are not asked about a bad field, or for another field", async () => {
    const { checker, asked } = setUp();
    expect(await checker.check("slug", { slug: "" })).toEqual({
      status: "invalid",
      message: "Required",
    });
    expect(await checker.check("slug", { slug: "api" })).toEqual({
      status: "invalid",
      message: "Reserved",
    });
    expect(await checker.check("name", { slug: "acme", name: "" })).toEqual({ status: "valid" });
    expect(asked).toEqual([]);
  });

  test("a stale check that ends after a newer one is aborted and gives no answer", async () => {
    const { checker, asked } = setUp();
    const older = checker.check("slug", { slug: "acme" });
    await settled();
    const newer = checker.check("slug", { slug: "acme-2" });
    await settled();
    expect(asked.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    asked[1]?.resolve(undefined);
    expect(await newer).toEqual({ status: "valid" });
    asked[0]?.resolve("Taken");
    expect(await older).toEqual({ status: "stale" });
  });

  test("other fields and other forms do not overtake a check, but cancel does", async () => {
    const { validator, checker, asked } = setUp();
    const check = checker.check("slug", { slug: "acme" });
    await checker.check("name", {});
    await validator.createFieldChecker().check("slug", {});
    checker.cancel("name");
    expect(asked[0]?.signal.aborted).toBe(false);
    checker.cancel();
    expect(await check).toEqual({ status: "stale" });
  });

  test("a rule that cannot answer rejects, and never passes", async () => {
    const { checker, asked } = setUp();
    const check = checker.check("slug", { slug: "acme" });
    await settled();
    asked[0]?.reject("offline");
    await expect(check).rejects.toBe("offline");
  });

  test("an abort ends a whole-form check, even if the rule ignores it", async () => {
    const { validator, asked } = setUp();
    const controller = new AbortController();
    const result = validator.validateAsync({ slug: "acme", name: "" }, controller);
    await settled();
    controller.abort("stop");
    await expect(result).rejects.toBe("stop");
    expect(asked[0]?.signal.aborted).toBe(true);
  });

  test("the schema's own async refinements are awaited", async () => {
    const validator = createValidator(
      z.object({ slug: z.string().refine(async () => false, "Taken") }),
    );
    expect(errorsOf(await validator.validateAsync({ slug: "" }))?.fields).toEqual({
      slug: "Taken",
    });
  });
});
