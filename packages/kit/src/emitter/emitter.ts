import { onAbort, type Abortable } from "../async/abort.ts";
import { disposeKey } from "../disposal.ts";
import { isThenable } from "../async/is-thenable.ts";
import { createEventStream, type EventStream, type EventStreamOptions } from "./event-stream.ts";

/** Ends a subscription: call it, or hold it with `using`. A second call does nothing. */
export type Unsubscribe = (() => void) & Disposable;

/** One event as `onAny` sees it: a union that narrows on `name`. */
export type EmittedEvent<Events> = {
  [Name in keyof Events]: { readonly name: Name; readonly payload: Events[Name] };
}[keyof Events];

/** Pairs each name with its own payload, so a union of names cannot borrow another's payload. */
type EmitArguments<Events> = {
  [Name in keyof Events]: undefined extends Events[Name]
    ? [name: Name, payload?: Events[Name]]
    : [name: Name, payload: Events[Name]];
}[keyof Events];

type Listener<Payload> = (payload: Payload) => unknown;

type Subscribe<Events> = <Name extends keyof Events>(
  name: Name,
  listener: Listener<Events[Name]>,
  options?: Abortable,
) => Unsubscribe;

/** `Events` maps each name to its payload; `undefined` is an event with none. */
export interface Emitter<Events> {
  /** Listens until unsubscribed or aborted. Each call is a subscription of its own. */
  readonly on: Subscribe<Events>;
  /** Listens for one event, even if the listener emits it again. */
  readonly once: Subscribe<Events>;
  /** Ends every subscription of `listener` to `name`. */
  readonly off: <Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>) => void;
  /** Listens to every event, after the listeners of its name. */
  readonly onAny: (listener: Listener<EmittedEvent<Events>>, options?: Abortable) => Unsubscribe;
  /**
   * Calls listeners synchronously, in the order they joined, and never throws. One that joins
   * meanwhile waits for the next event; one that leaves before its turn is not called.
   */
  readonly emit: (...event: EmitArguments<Events>) => void;
  /** Subscribes at once and queues events for `for await`, up to a limit. */
  readonly events: <Name extends keyof Events>(
    name: Name,
    options?: EventStreamOptions,
  ) => EventStream<Events[Name]>;
  /** Counts the subscriptions to one name, or all of them. */
  readonly listenerCount: (name?: keyof Events) => number;
}

/** What the owner of an emitter is told. */
export interface EmitterOptions<Events> {
  /** Gets whatever a listener throws or rejects with. By default it goes to `console.error`. */
  readonly onError?: (error: unknown, name: keyof Events) => void;
  /** Called after a subscription starts or ends, so a source can run only while it is heard. */
  readonly onListenersChange?: () => void;
}

interface Subscription {
  readonly listener: Listener<unknown>;
  readonly once: boolean;
  readonly end: () => void;
}

/** Creates a typed emitter in which no listener can affect what another one receives. */
export function createEmitter<Events extends object>(
  options?: EmitterOptions<Events>,
): Emitter<Events>;
export function createEmitter({
  onError = (error) => console.error(error),
  onListenersChange,
}: EmitterOptions<Record<PropertyKey, unknown>> = {}): Emitter<Record<PropertyKey, unknown>> {
  const anyName = Symbol("any");
  const subscriptions = new Map<PropertyKey, Set<Subscription>>();
  const snapshot = (name: PropertyKey): Subscription[] => [...(subscriptions.get(name) ?? [])];

  function subscribe(
    name: PropertyKey,
    listener: Listener<unknown>,
    { signal }: Abortable = {},
    once = false,
  ): Unsubscribe {
    const peers = subscriptions.get(name) ?? new Set();
    const subscription = { listener, once, end };
    let detach: (() => void) | undefined = undefined;

    function end(): void {
      detach?.();
      if (!peers.delete(subscription)) return;
      // Names may be ids, so an empty set must not stay behind.
      if (peers.size === 0) subscriptions.delete(name);
      onListenersChange?.();
    }

    subscriptions.set(name, peers.add(subscription));
    onListenersChange?.();
    detach = onAbort(signal, end);
    return Object.assign(end, { [disposeKey]: end });
  }

  function report(error: unknown, name: PropertyKey): void {
    try {
      onError(error, name);
    } catch (handlerError) {
      console.error(new AggregateError([error, handlerError], "A listener and onError failed"));
    }
  }

  function emit(name: PropertyKey, payload?: unknown): void {
    const rounds = [
      { key: name, due: snapshot(name), argument: payload },
      { key: anyName, due: snapshot(anyName), argument: { name, payload } },
    ];
    for (const { key, due, argument } of rounds) {
      for (const subscription of due) {
        if (!subscriptions.get(key)?.has(subscription)) continue;
        const { listener, once, end } = subscription;
        if (once) end();
        try {
          const outcome = listener(argument);
          if (isThenable(outcome)) outcome.then(undefined, (error: unknown) => report(error, name));
        } catch (error) {
          report(error, name);
        }
      }
    }
  }

  return {
    emit,
    on: (name, listener, options) => subscribe(name, listener, options),
    once: (name, listener, options) => subscribe(name, listener, options, true),
    // `emit` passes the subscribers of `anyName` the event that this listener's type asks for.
    onAny: (listener, options) => subscribe(anyName, listener as Listener<unknown>, options),
    off(name, listener) {
      for (const each of snapshot(name)) if (each.listener === listener) each.end();
    },
    events: (name, options) => createEventStream((push) => subscribe(name, push), options),
    listenerCount: (name) =>
      name === undefined
        ? [...subscriptions.values()].reduce((total, peers) => total + peers.size, 0)
        : (subscriptions.get(name)?.size ?? 0),
  };
}
