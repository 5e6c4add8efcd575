import { Email, foldText, LIMITS } from "@taskloom/shared";
import { cut, storable } from "../values/lengths.ts";
import type { PersonText } from "./draft.ts";
import type { PlannedPerson } from "./plan.ts";

/** Collects the people that a file names. */
export interface People {
  idOf: (text: PersonText | null) => string | null;
  all: () => PlannedPerson[];
}

function parsePerson(text: PersonText): PlannedPerson {
  const open = text.endsWith(">") ? text.lastIndexOf("<") : -1;
  const email = Email.safeParse(open < 0 ? text : text.slice(open + 1, -1)).data ?? null;
  const written = email === null ? text : text.slice(0, Math.max(open, 0)).replaceAll('"', "");
  const name = cut(written.trim() || (email?.split("@")[0] ?? ""), LIMITS.name).trim();
  return { id: email ?? `name:${foldText(name)}`, name, email };
}

/** `known` is whom the file names in full, so that a bare name elsewhere in it is the same person. */
export function collectPeople(known: Iterable<PersonText | null | undefined>): People {
  const byText = new Map<string, PlannedPerson>();
  /** Null where two addresses share a name. */
  const byName = new Map<string, PlannedPerson | null>();
  const byId = new Map<string, PlannedPerson>();

  function find(text: PersonText): PlannedPerson {
    let person = byText.get(text);
    if (!person) {
      const parsed = parsePerson(storable(text).trim());
      const namesake = parsed.email === null ? byName.get(foldText(parsed.name)) : undefined;
      person = namesake ?? byId.get(parsed.id) ?? parsed;
      byText.set(text, person);
      byId.set(person.id, person);
    }
    return person;
  }

  for (const text of known) {
    if (!text?.endsWith(">")) continue;
    const person = find(text);
    const name = foldText(person.name);
    byName.set(name, byName.has(name) && byName.get(name) !== person ? null : person);
  }
  return {
    idOf: (text) => (text && storable(text).trim() ? find(text).id : null),
    all: () => [...byId.values()],
  };
}
