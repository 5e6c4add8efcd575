import type { Database } from "@taskloom/db";
import type { EventSource } from "@taskloom/shared";
import type { Auth } from "../accounts/auth.ts";
import type { AssistantSettings } from "../assistant/settings.ts";
import type { Feed } from "../events/feed.ts";
import type { SsoSettings } from "../sso/settings.ts";
import type { FileStore } from "../files/store.ts";
import type { RateLimiter } from "../tokens/rate-limiter.ts";

/** What lives as long as the server does. */
export interface Services {
  db: Database;
  auth: Auth;
  feed: Feed;
  files: FileStore;
  limiter: RateLimiter;
  logger: Record<"warn" | "error", (details: object, message: string) => void>;
  /** The address that people use, where a proxy stands between them and this server. */
  publicUrl: URL | undefined;
  /** Whether a full disk is the likely reason that the database does not answer. */
  isOutOfRoom?: (() => boolean) | undefined;
  /** Whether an SMTP server is configured. Jobs do the sending. */
  sendsMail?: boolean | undefined;
  /** Without it there is no assistant. */
  assistant?: AssistantSettings | undefined;
  /** Without it there is no single sign-on. */
  sso?: SsoSettings | undefined;
}

/** A model that calls procedures on a member's behalf. */
export interface Agent {
  source: Extract<EventSource, "mcp" | "assistant">;
  /** Writes are checked and answered as usual, and then rolled back. */
  rehearses?: boolean;
}

/** One request, as every procedure sees it. */
export interface Context extends Services {
  headers: Headers;
  /** The network address that the request came from. */
  address: string;
  /** The slug of the workspace that a signed-in browser is in. A token knows its own. */
  workspace: string | undefined;
  agent?: Agent | undefined;
  /** Passes the cookies that the auth library set on to the response. */
  keepCookies: (from: Headers) => void;
}
