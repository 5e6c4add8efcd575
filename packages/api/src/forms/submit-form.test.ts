import { expect, test } from "vitest";
import { browser, refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile({ trustProxy: true });

async function setUp() {
  const team = await newTeam(api);
  const { fields, forms } = team.owner.trpc;
  const add = (key, settings) =>
    fields.create.mutate({ project: "ENG", key, name: key, ...settings });
  await add("browser", { type: "text", requiredIn: ["backlog"] });
  await add("internal", { type: "number", required: true, default: 5 });
  await add("reviewer", { type: "person", required: true });
  const publish = (input) =>
    forms.create.mutate({
      project: "ENG",
      name: "Bugs",
      status: "backlog",
      fields: ["browser"],
      ...input,
    });
  const form = await publish();
  const visitor = (address = "a") =>
    browser(api.url, "", { "x-forwarded-for": address }).trpc.forms;
  const submit = (input, address) =>
    visitor(address).submit.mutate({
      token: form.token,
      title: "Crash",
      fields: { browser: "Firefox" },
      ...input,
    });
  return { team, forms, fields, form, publish, visitor, submit };
}

test("a stranger files a task, which lands in the chosen status with no author", async () => {
  const { team, form, submit } = await setUp();
  const id = crypto.randomUUID();
  expect([await submit({ id }), await submit({ id })]).toEqual([undefined, undefined]);
  expect(await team.events("task.created")).toMatchObject([
    {
      source: "form",
      actor: null,
      data: {
        task: { status: "backlog", creator: null, fields: { browser: "Firefox", internal: 5 } },
      },
    },
  ]);
  expect(JSON.stringify(await team.events())).not.toContain(form.token);
});

test("the form and its messages tell nothing else of the workspace", async () => {
  const { team, fields, form, visitor, submit } = await setUp();
  const shown = await visitor().show.query({ token: form.token });
  expect(shown).toMatchObject({ name: "Bugs", fields: [{ key: "browser", required: true }] });
  const refused = await refusal(submit({ fields: { interna: 1, internal: 1 } }));
  expect(refused.issues.map(({ message }) => message)).toEqual([
    'This project has no field "interna".',
    'This project has no field "internal".',
    "This is required.",
  ]);
  expect(JSON.stringify(shown)).not.toMatch(
    new RegExp(`ENG|backlog|internal|reviewer|${team.slug}|@`),
  );
  expect((await refusal(submit({ assignee: team.owner.email }))).code).toBe("invalid");

  await fields.update.mutate({ project: "ENG", field: "browser", type: "person" });
  expect((await visitor().show.query({ token: form.token })).fields).toEqual([]);
});

test("a form cannot ask for a person, or leave out a required field", async () => {
  const { publish } = await setUp();
  expect((await refusal(publish({ fields: ["browser", "reviewer"] }))).message).toContain(
    "who is on the team",
  );
  expect((await refusal(publish({ fields: [] }))).message).toContain("browser is required");
});

test("a closed form, a deleted one and a deleted project take nothing", async () => {
  const { team, forms, form, submit } = await setUp();
  await forms.update.mutate({ form: form.id, open: false });
  expect((await refusal(submit())).message).toBe("This form is closed.");
  await forms.update.mutate({ form: form.id, open: true });
  await team.owner.rest("DELETE", "/projects/ENG");
  expect((await refusal(submit())).message).toBe("This form is closed.");
  await team.owner.rest("POST", "/projects/ENG/restore");
  await forms.delete.mutate({ form: form.id });
  expect((await refusal(submit())).code).toBe("not_found");
  expect(await team.events("task.created")).toEqual([]);
});

test("one address can submit twenty times in ten minutes", async () => {
  const { submit } = await setUp();
  for (let count = 0; count < 20; count += 1) await submit();
  expect((await refusal(submit())).code).toBe("rate_limited");
  await submit({}, "b");
});

test("only those who manage the project see or change its forms", async () => {
  const { team, form } = await setUp();
  const { forms } = (await team.add("editor")).trpc;
  expect((await refusal(forms.list.query({ project: "ENG" }))).code).toBe("forbidden");
  const stranger = (await newTeam(api)).owner.trpc;
  expect((await refusal(stranger.forms.update.mutate({ form: form.id, open: false }))).code).toBe(
    "not_found",
  );
});
