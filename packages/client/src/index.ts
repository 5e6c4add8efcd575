// Brings `Disposable` to consumers whose own `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />

export { unwrapOrThrow, type Result } from "@taskloom/kit";
export type { InputOf, OutputOf } from "./api.ts";
export { createClient, type Client, type RawRequest } from "./client.ts";
export type { ClientError } from "./errors.ts";
export type { Events, EventsOf } from "./events/emitter.ts";
export type { FollowOptions, Position, StreamStatus, StreamUpdate } from "./events/follow.ts";
export type { FilterBuilder, FilterOf } from "./filter/builder.ts";
export { me, today, type RelativeDay } from "./filter/fields.ts";
export type { Procedures } from "./generated/routes.ts";
export type { CallOptions, ClientOptions, Interceptors } from "./options.ts";
export type { Answer } from "./transport.ts";
export type { FieldTypes, ProjectOf, StatusOf, WorkspaceTypes } from "./workspace.ts";
