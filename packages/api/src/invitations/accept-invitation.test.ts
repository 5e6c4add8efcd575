import { expect, test } from "vitest";
import { browser, refusal } from "../../test/clients.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";

const api = await apiForFile();

async function invite(input = {}) {
  const team = await newTeam(api);
  const { invitations } = (await team.owner.signIn()).trpc;
  const invitation = await invitations.create.mutate({ role: "editor", ...input });
  const guest = browser(api.url, team.slug).trpc;
  const signUp = (email = `${crypto.randomUUID()}@example.com`) =>
    guest.invitations.signUp.mutate({
      token: invitation.token,
      name: "Bo",
      email,
      password: PASSWORD,
    });
  return { team, invitations, invitation, guest, signUp };
}

test("a link makes one member, who is then signed in", async () => {
  const { team, invitation, invitations, guest, signUp } = await invite();
  expect(await guest.invitations.preview.mutate({ token: invitation.token })).toEqual({
    role: "editor",
    email: null,
    workspaceName: team.slug,
  });
  const results = await Promise.allSettled([signUp(), signUp(), signUp()]);

  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  expect(await api.db.user.count({ where: { name: "Bo" } })).toBe(1);
  expect(await guest.workspaces.current.query()).toMatchObject({
    role: "editor",
    me: { name: "Bo" },
  });
  expect(await invitations.list.query()).toEqual([]);
  expect(JSON.stringify(await team.events())).not.toContain(invitation.token);
});

test("an expired link and a revoked link each say so", async () => {
  const expired = await invite();
  await api.db.invitation.updateMany({
    where: { id: expired.invitation.id },
    data: { expiresAt: new Date() },
  });
  expect((await refusal(expired.signUp())).message).toContain("expired");

  const revoked = await invite();
  await revoked.invitations.revoke.mutate({ invitation: revoked.invitation.id });
  expect((await refusal(revoked.signUp())).message).toContain("revoked");
});

test("a link for one address makes no account for another", async () => {
  const { signUp } = await invite({ email: "Right@Example.com" });
  expect((await refusal(signUp("wrong@example.com"))).issues).toMatchObject([{ path: ["email"] }]);
  expect(await api.db.user.count({ where: { email: "wrong@example.com" } })).toBe(0);
  await signUp(" right@example.COM ");
});

test("an existing account is not taken over by signing up, and joins by signing in", async () => {
  const { team, invitation, signUp } = await invite({ role: "viewer" });
  const { owner: outsider } = await newTeam(api);
  expect((await refusal(signUp(outsider.email))).code).toBe("conflict");

  const { trpc } = await outsider.signIn();
  await trpc.invitations.accept.mutate({ token: invitation.token });
  expect((await trpc.accounts.visitor.query()).workspaces).toContainEqual(
    expect.objectContaining({ slug: team.slug, role: "viewer" }),
  );
});

test("a member who opens a link keeps their role and leaves it unused", async () => {
  const { invitation, invitations } = await invite({ role: "viewer" });
  await invitations.accept.mutate({ token: invitation.token });
  expect(await invitations.list.query()).toHaveLength(1);
});

test("only those who manage members read invitation events", async () => {
  const { team } = await invite({ email: "secret@example.com" });
  const editor = await team.add("editor");
  expect(await team.events("invitation.created")).toHaveLength(1);
  expect(JSON.stringify((await editor.rest("GET", "/events")).body)).not.toContain("secret@");
});
