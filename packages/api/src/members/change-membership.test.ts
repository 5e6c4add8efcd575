import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

test("the last owner can neither leave nor step down", async () => {
  const { owner } = await newTeam(api);
  const { members } = (await owner.signIn()).trpc;
  expect((await refusal(members.leave.mutate())).code).toBe("conflict");
  expect((await refusal(members.remove.mutate({ person: owner.id }))).code).toBe("conflict");
  expect((await refusal(members.changeRole.mutate({ person: owner.id, role: "admin" }))).code).toBe(
    "conflict",
  );
});

test("of two owners who leave at once, one stays", async () => {
  const team = await newTeam(api);
  const sessions = [await team.owner.signIn(), await (await team.add("owner")).signIn()];
  const results = await Promise.allSettled(sessions.map(({ trpc }) => trpc.members.leave.mutate()));
  expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("an admin manages everyone but owners", async () => {
  const team = await newTeam(api);
  await team.add("owner");
  const [admin, editor] = [await team.add("admin"), await team.add("editor")];
  const { members, invitations } = (await admin.signIn()).trpc;
  for (const call of [
    () => members.changeRole.mutate({ person: admin.id, role: "owner" }),
    () => members.changeRole.mutate({ person: team.owner.id, role: "viewer" }),
    () => members.remove.mutate({ person: team.owner.id }),
    () => invitations.create.mutate({ role: "owner" }),
  ]) {
    expect((await refusal(call())).code).toBe("forbidden");
  }

  await members.changeRole.mutate({ person: editor.id, role: "viewer" });
  expect((await editor.rest("POST", "/tasks", { project: "ENG", title: "A" })).status).toBe(403);
  expect(await team.events("member.updated")).toMatchObject([
    {
      actor: admin.email,
      source: "web",
      data: { before: { role: "editor" }, person: { role: "viewer" } },
    },
  ]);
});

test("someone removed loses their tokens and links, and stays on their tasks", async () => {
  const team = await newTeam(api);
  const admin = await team.add("admin");
  const theirs = (await admin.signIn()).trpc;
  const { token } = await theirs.invitations.create.mutate({ role: "admin" });
  await team.task({ assignee: admin.email });

  await (await team.owner.signIn()).trpc.members.remove.mutate({ person: admin.id });
  expect((await admin.rest("GET", "/tasks")).status).toBe(401);
  expect((await refusal(theirs.workspaces.current.query())).code).toBe("not_found");
  expect((await refusal(theirs.invitations.accept.mutate({ token }))).code).toBe("not_found");
  expect((await team.owner.rest("GET", "/tasks/ENG-1")).body.assignee).toBe(admin.email);
});

test("the members table searches, sorts and pages", async () => {
  const team = await newTeam(api);
  await team.add("viewer", "Zoë 100%");
  await team.add("admin", "Émile");
  const list = async (input) => {
    const { items, total } = await team.owner.trpc.members.list.query(input);
    return [total, ...items.map(({ name }) => name)];
  };
  expect(await list({})).toEqual([3, "Émile", "owner", "Zoë 100%"]);
  expect(await list({ sort: "role", order: "desc" })).toEqual([3, "Zoë 100%", "Émile", "owner"]);
  expect(await list({ limit: 2, page: 2 })).toEqual([3, "Zoë 100%"]);
  expect(await list({ search: "EMILE" })).toEqual([1, "Émile"]);
  expect(await list({ search: "%" })).toEqual([1, "Zoë 100%"]);
});
