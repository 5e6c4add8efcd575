import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

test("requests that share a look-up are each answered as their own token's owner", async () => {
  const [one, other] = [await newTeam(api), await newTeam(api)];
  const [viewer, removed] = [await one.add("viewer"), await one.add("editor")];
  await api.db.person.updateMany({ where: { id: removed.id }, data: { role: null } });

  const callers = [one.owner, viewer, removed, other.owner];
  const create = async (caller) => {
    const { status, body } = await caller.rest("POST", "/tasks", { project: "ENG", title: "A" });
    return body.creator ?? status;
  };
  const rounds = Array.from({ length: 10 }, () => Promise.all(callers.map(create)));
  for (const answers of await Promise.all(rounds)) {
    expect(answers).toEqual([one.owner.email, 403, 401, other.owner.email]);
  }
});
