import { catalog } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Member } from "./access.ts";

const say = catalog({
  en: { otherAuthor: () => "This edit was made by someone else. It waits until they sign in." },
  zh: { otherAuthor: () => "此修改来自另一个账号，将在该账号登录后发送。" },
});

/**
 * An edit that waited in a browser names its author, because the cookie that goes with it is that
 * of whoever is signed in by then. For anyone else it is not refused, but held.
 */
export function checkAuthor(headers: Headers, caller: Outcome<Member>): Outcome<Member> {
  const author = headers.get("x-taskloom-member");
  if (author === null) return caller;
  const isOther = caller.ok ? caller.value.id !== author : caller.error.code === "not_found";
  return isOther ? refuse("unauthorized", say.otherAuthor()) : caller;
}
