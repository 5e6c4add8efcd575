import { once } from "node:events";
import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { build } from "esbuild";
import { answered, test } from "../support/fixtures.ts";

test("the SDK works from a page of another origin, where cookies unlock nothing", async ({
  ana,
  errors,
  server,
  workspace,
}) => {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "@taskloom/client"', resolveDir: import.meta.dirname },
    bundle: true,
    format: "esm",
    write: false,
  });
  const site = createServer(({ url }, response) => {
    const isScript = url === "/sdk.js";
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    response.end(isScript ? outputFiles[0].text : "<title>Another site</title>");
  }).listen(0, "127.0.0.1");
  ana.once("close", () => site.close().closeAllConnections());
  await once(site, "listening");
  await ana.goto(`http://127.0.0.1:${site.address().port}`);
  errors.allow(answered(400));

  const seen = await ana.evaluate(
    async (options) => {
      const { createClient } = await import(`${location.origin}/sdk.js`);
      const taskloom = createClient(options);
      const { value } = await taskloom.tasks.create({ project: "ENG", title: "From afar" });
      const heard = new Promise((resolve) => taskloom.events.once("task.updated", resolve));
      await taskloom.tasks.update({ task: value.key, priority: "high" });
      const { error } = await taskloom.tasks.update({ task: value.key, title: "" });
      return [(await heard).data.after, error.kind];
    },
    { url: server.url, token: workspace.owner.token },
  );
  expect(seen).toEqual([{ priority: "high" }, "validation"]);

  // Another port is the same site, so the browser does send Ana's cookie.
  errors.allow(/CORS policy|ERR_FAILED/);
  const withCookie = ana.evaluate(
    (url) => fetch(url, { credentials: "include" }).then(({ status }) => status),
    `${server.url}/api/v1/events/stream?workspace=${workspace.slug}`,
  );
  await expect(withCookie).rejects.toThrow("Failed to fetch");
});
