import { randomUUID } from "node:crypto";
import { digest } from "../../src/core/secrets.ts";
import type { Api } from "../api.ts";
import { browser } from "../clients.ts";
import { importFile } from "../import-file.ts";
import { newTeam } from "../team.ts";

/** Is in every text of the workspace, so that an answer which holds one can be told. */
export const OURS = "Acme";

/** Is in what only admins and owners may read. */
export const ADMINS = "admins-only";

/**
 * A workspace that has one of everything, with a member in each role, and a second workspace.
 * `colleague` holds the personal things of an editor who makes none of the calls.
 */
export async function buildWorld(api: Api, webhookUrl: string) {
  const { db } = api;
  const [team, other] = [await newTeam(api), await newTeam(api, { project: false })];
  const { trpc, cookie } = await team.owner.signIn();
  const { id: workspaceId } = await trpc.workspaces.update.mutate({ name: OURS });
  const project = "ENG";
  await trpc.projects.update.mutate({ project, name: OURS });
  for (const key of ["OPS", "OLD"]) await trpc.projects.create.mutate({ key, name: OURS });
  await trpc.projects.delete.mutate({ project: "OLD" });

  for (const key of ["size", "old"]) {
    await trpc.fields.create.mutate({ project, key, name: `${OURS} ${key}`, type: "text" });
  }
  await trpc.fields.delete.mutate({ project, field: "old" });
  await trpc.cycles.create.mutate({ project, name: OURS });

  const newTask = async () => (await team.task({ title: OURS, due: "2090-03-12" })).id;
  const [task, linked, trashedTask] = [await newTask(), await newTask(), await newTask()];
  await trpc.taskLinks.add.mutate({ task, type: "relates", other: linked });
  await trpc.tasks.delete.mutate({ task: trashedTask });

  const newLabel = async (name) => (await trpc.labels.create.mutate({ name })).id;
  const [label, trashedLabel] = [await newLabel(OURS), await newLabel(`${OURS} old`)];
  await trpc.labels.delete.mutate({ label: trashedLabel });

  const newFile = async () => (await team.owner.upload(task, OURS, OURS)).body.id;
  const [attachment, trashedAttachment] = [await newFile(), await newFile()];
  await trpc.attachments.delete.mutate({ attachment: trashedAttachment });

  const form = await trpc.forms.create.mutate({ project, name: OURS });
  const invite = (values) => trpc.invitations.create.mutate({ role: "viewer", ...values });
  const invitation = (await invite({ email: `${ADMINS}@example.com` })).id;
  const hook = { url: `${webhookUrl}/${ADMINS}`, events: ["*"] };
  const webhook = (await trpc.webhooks.create.mutate(hook)).id;
  const delivery = (await trpc.webhooks.test.mutate({ webhook })).id;

  const file = `Title,Assignee\n${OURS},${OURS} Person\n`;
  const finishedImport = (await importFile(api, team, project, file)).id;
  const newUpload = async () => (await team.owner.rest("POST", "/imports/uploads", file)).body.id;
  const upload = await newUpload();
  const runningImport = (await trpc.imports.start.mutate({ upload: await newUpload(), project }))
    .id;
  const unmatched = (await db.person.findFirstOrThrow({ where: { userId: null } })).id;

  /** A member with a session and personal things. They are made as an editor, who can comment. */
  async function enrol(role: string, given = undefined) {
    const member = given?.member ?? (await team.add("editor", given?.name ?? `${OURS} ${role}`));
    const session = given?.session ?? (await member.signIn());
    const { views, comments, tokens, calendar, inbox } = session.trpc;
    const name = `${OURS} personal ${member.id}`;
    const [view, trashedView] = [
      (await views.create.mutate({ name })).id,
      (await views.create.mutate({ name })).id,
    ];
    await views.delete.mutate({ view: trashedView });
    const comment = (await comments.add.mutate({ task, body: OURS })).id;
    const command = randomUUID();
    const addLabels = [`${OURS} ${command}`];
    await session.trpc.tasks.update.mutate(
      { task: linked, addLabels },
      { context: { key: command } },
    );
    await inbox.watch.mutate({ task });
    const readOnly = await tokens.create.mutate({ name, readOnly: true });
    const feed = await calendar.createFeed.mutate({ project });
    const news = {
      kind: "assigned",
      topic: "assigned",
      changes: [],
      notifiedAt: new Date(),
      mailDue: false,
    };
    const notification = await db.notification.create({
      data: { ...news, workspaceId, id: randomUUID(), personId: member.id, taskId: task },
    });
    await trpc.members.changeRole.mutate({ person: member.id, role });
    return {
      ...member,
      session: { cookie: session.cookie(), "x-taskloom-workspace": team.slug },
      readOnlyToken: readOnly.token,
      own: {
        person: member.id,
        view,
        trashedView,
        comment,
        command,
        token: readOnly.id,
        feed: feed.id,
        feedSecret: feed.path.split("/").at(-2),
        notification: notification.id,
      },
    };
  }

  const owner = await enrol("owner", { member: team.owner, session: { trpc, cookie } });
  const [admin, editor, viewer] = [
    await enrol("admin"),
    await enrol("editor"),
    await enrol("viewer"),
  ];
  const colleague = await enrol("editor");
  // Their name is their own, and goes with them.
  const removed = await enrol("owner", { name: "Former" });
  await trpc.members.remove.mutate({ person: removed.id });
  const [secondOwner, newcomer] = [await team.add("owner"), await team.add("viewer")];

  const { views } = browser(api.url, team.slug, colleague.session).trpc;
  const teamView = (await views.create.mutate({ name: OURS, shared: true })).id;

  const elsewhere = await other.owner.signIn();
  await elsewhere.trpc.projects.create.mutate({ key: "FAR", name: "Far" });
  const farTask = (await other.task({ project: "FAR" })).id;
  // The removed member still has a workspace to be signed in to.
  const { token } = await elsewhere.trpc.invitations.create.mutate({ role: "admin" });
  await browser(api.url, "", removed.session).trpc.invitations.accept.mutate({ token });

  const { userId } = await db.person.findFirstOrThrow({ where: { id: newcomer.id } });
  const reset = randomUUID();
  await db.passwordReset.create({
    data: { hash: digest(reset), userId, expiresAt: new Date("2090-01-01") },
  });

  const bearer = (secret) => ({ authorization: `Bearer ${secret}` });
  const { epoch } = await trpc.workspaces.current.query();
  const home = { project, task, epoch };
  const inside = ({ session, token, own }) => ({ session, token: bearer(token), own, home });

  return {
    workspaceId,
    /** The columns of the table. `own` is what a caller tries as theirs, and `home` where they are. */
    callers: {
      owner: inside(owner),
      admin: inside(admin),
      editor: inside(editor),
      viewer: inside(viewer),
      "read-only": { token: bearer(owner.readOnlyToken), own: owner.own, home },
      removed: inside(removed),
      outsider: {
        session: { cookie: elsewhere.cookie(), "x-taskloom-workspace": other.slug },
        token: bearer(other.owner.token),
        own: owner.own,
        home: {
          project: "FAR",
          task: farTask,
          epoch: (await elsewhere.trpc.workspaces.current.query()).epoch,
        },
      },
      nobody: { session: { "x-taskloom-workspace": team.slug }, token: {}, own: owner.own, home },
    },
    colleague: colleague.own,
    /** Whoever holds one of these is let in as far as it leads. */
    links: { form: form.token, invitation: (await invite()).token, reset },
    things: {
      ...{ project, task, linked, trashedTask, label, trashedLabel, attachment, trashedAttachment },
      ...{ form: form.id, invitation, webhook, delivery, upload, finishedImport, runningImport },
      ...{ unmatched, teamView, secondOwner: secondOwner.id, newcomer },
    },
  };
}
