import type { Simplify } from "type-fest";
import { asyncDisposeKey, disposeKey } from "./disposal.ts";
import type { NewKey } from "./types/objects.ts";

/** Built services, by name. Disposing it disposes them, last made first. */
export type Container<Services> = Readonly<Services> & AsyncDisposable;

/** A recipe for services. It is immutable, so one recipe can be extended or built many times. */
export interface ContainerBuilder<Services> {
  /**
   * Adds a service made from the earlier ones. Without `dispose`, a service that is `Disposable`
   * or `AsyncDisposable` is disposed in its own way. The name must be new, and cannot be `then`,
   * which would make the container a promise.
   */
  provide<Name extends string, Made>(
    name: Name & NewKey<Name, Services & PromiseLike<unknown>>,
    create: (earlier: Readonly<Services>) => Made,
    dispose?: (service: Awaited<Made>) => unknown,
  ): ContainerBuilder<Simplify<Services & Record<Name, Awaited<Made>>>>;
  /** Makes each service in order. If one fails, those already made are disposed. */
  build(): Promise<Container<Services>>;
}

interface Provider {
  readonly name: string;
  readonly create: (earlier: object) => unknown;
  readonly dispose: ((service: unknown) => unknown) | undefined;
}

/** Starts an empty recipe. */
export function createContainer(): ContainerBuilder<object>;
export function createContainer(): unknown {
  return builderOf([]);
}

function builderOf(providers: readonly Provider[]): unknown {
  return {
    provide(name: string, create: Provider["create"], dispose: Provider["dispose"]) {
      if (name === "then") throw new Error('A service cannot be named "then"');
      if (providers.some((provider) => provider.name === name)) {
        throw new Error(`The service "${name}" is already provided`);
      }
      return builderOf([...providers, { name, create, dispose }]);
    },
    build: () => build(providers),
  };
}

async function build(providers: readonly Provider[]): Promise<AsyncDisposable> {
  let services = {};
  const cleanups: (() => unknown)[] = [];
  try {
    for (const { name, create, dispose } of providers) {
      const service = await create(services);
      // A second name for an earlier service must not dispose it again.
      const isAlias = Object.values(services).includes(service);
      if (dispose) cleanups.push(() => dispose(service));
      else if (!isAlias) cleanups.push(() => disposeItself(service));
      services = { ...services, [name]: service };
    }
  } catch (error) {
    throw asOne([error, ...(await unwind(cleanups))], "The build failed, and so did its cleanup");
  }

  async function disposeAll(): Promise<void> {
    const errors = await unwind(cleanups);
    if (errors.length > 0) throw asOne(errors, "Several services failed to dispose");
  }

  let disposal: Promise<void> | undefined;
  return { ...services, [asyncDisposeKey]: () => (disposal ??= disposeAll()) };
}

/** Runs every cleanup, last first, whatever the others do, and gives their failures. */
async function unwind(cleanups: readonly (() => unknown)[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const cleanup of cleanups.toReversed()) {
    try {
      await cleanup();
    } catch (error) {
      errors.push(error);
    }
  }
  return errors;
}

function disposeItself(service: unknown): unknown {
  // `Object` boxes primitives and turns `null` into `{}`, so either symbol can be looked up.
  const resource = Object(service) as Partial<Disposable & AsyncDisposable>;
  return (resource[asyncDisposeKey] ?? resource[disposeKey])?.call(resource);
}

function asOne(errors: readonly unknown[], message: string): unknown {
  return errors.length === 1
    ? errors[0]
    : new AggregateError(errors, message, { cause: errors[0] });
}
