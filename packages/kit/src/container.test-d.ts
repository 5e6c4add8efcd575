import { expectTypeOf, test } from "vitest";
import { createContainer } from "./container.ts";

const recipe = createContainer().provide("port", async () => 80);

test("each provide adds to the type", async () => {
  const app = await recipe
    .provide(
      "urls",
      async ({ port }) => [`:${port}`],
      (urls) => expectTypeOf(urls).toEqualTypeOf<string[]>(),
    )
    .build();
  expectTypeOf(app.port).toBeNumber();
  expectTypeOf(app.urls).toEqualTypeOf<string[]>();
  expectTypeOf(app).toExtend<AsyncDisposable>();
  // @ts-expect-error services cannot be swapped
  app.port = 81;
});

test("a missing service does not compile", async () => {
  // @ts-expect-error not provided yet
  recipe.provide("api", ({ db }) => db);
  // @ts-expect-error not provided yet
  recipe.provide("api", (earlier: { db: string }) => earlier.db);
  // @ts-expect-error not provided yet, though the port is
  recipe.provide("api", (earlier: { port: number; db: string }) => earlier.db);
  // @ts-expect-error never provided
  expectTypeOf((await recipe.build()).db);
});

test("a name given twice does not compile", () => {
  // @ts-expect-error already taken
  recipe.provide("port", () => 81);
  // @ts-expect-error it might be taken
  recipe.provide(String(1), () => 81);
  // @ts-expect-error a reserved name
  recipe.provide("then", () => 81);
});
