import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const client = { clientId: "taskloom", clientSecret: "a secret of: the tests" };

// The library's own sign-in and error pages load a font from the internet.
const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title>
<link rel="icon" href="data:,"><form method="post"><label>Subject <input name="subject"></label>
<button>Allow</button><button name="deny" value="1">Deny</button></form></html>`;

function newKey() {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  return { ...privateKey.export({ format: "jwk" }), kid: "only" };
}

/**
 * A real OpenID provider on loopback. It answers once `register` has told it where Taskloom is.
 * Whoever types a subject is that person, with the claims that `people` holds for them.
 */
export async function startProvider() {
  const people = new Map<string, object>();
  /** Answers in the provider's place at these paths, as a broken one would. */
  const faults = new Map<string, (response: ServerResponse) => void>();
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // A server listening on TCP has this kind of address.
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function register(...origins: string[]) {
    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: client.clientId,
          client_secret: client.clientSecret,
          redirect_uris: origins.map((origin) => `${origin}/api/sso/callback`),
        },
      ],
      jwks: { keys: [newKey()] },
      cookies: { keys: ["a key of the tests"] },
      claims: { email: ["email", "email_verified"], profile: ["name"] },
      features: { devInteractions: { enabled: false } },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_: unknown, sub: string) => ({
        accountId: sub,
        claims: () => ({ sub, ...people.get(sub) }),
      }),
      renderError: (ctx: { body: unknown }, error: object) => void (ctx.body = error),
    });

    async function interact(request: IncomingMessage, response: ServerResponse) {
      if (request.method === "GET") {
        return void response.setHeader("content-type", "text/html").end(LOGIN_PAGE);
      }
      const form = new URLSearchParams(await text(request));
      const accountId = form.get("subject") ?? "";
      const grant = new provider.Grant({ accountId, clientId: client.clientId });
      grant.addOIDCScope("openid email profile");
      const result = form.has("deny")
        ? { error: "access_denied" }
        : { login: { accountId }, consent: { grantId: await grant.save() } };
      await provider.interactionFinished(request, response, result);
    }

    const answer = provider.callback();
    server.on("request", (request, response) => {
      const fault = faults.get(request.url ?? "");
      if (fault) fault(response);
      else void (request.url?.startsWith("/interaction/") ? interact : answer)(request, response);
    });
  }

  return {
    ...client,
    issuer,
    people,
    faults,
    register,
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
}
