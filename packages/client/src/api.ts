import type { BuiltInSort } from "@taskloom/shared";
import type { Method } from "./call.ts";
import type { FilterOf } from "./filter/builder.ts";
import type { FilterFields } from "./filter/fields.ts";
import type { Procedures } from "./generated/routes.ts";
import type { CallOptions } from "./options.ts";
import type { Answer } from "./transport.ts";
import type {
  Narrow,
  NewTaskIn,
  PatchIn,
  ProjectOf,
  ProjectOfRef,
  WorkspaceTypes,
} from "./workspace.ts";

/** What a procedure takes, such as `InputOf<"tasks.create">`. */
export type InputOf<Name extends keyof Procedures> = Procedures[Name]["input"];

/** What a procedure gives, with its tasks as those of `W`. */
export type OutputOf<
  Name extends keyof Procedures,
  W extends WorkspaceTypes = WorkspaceTypes,
  P extends ProjectOf<W> = ProjectOf<W>,
> = Narrow<W, Procedures[Name]["output"], P>;

/** A task of the projects `P`, as lists and events give it. One read by its key fits too. */
export type TaskOf<
  W extends WorkspaceTypes = WorkspaceTypes,
  P extends ProjectOf<W> = ProjectOf<W>,
> = Narrow<W, Procedures["tasks.list"]["output"]["items"][number], P>;

/** A call about one task. Its key says which project the answer is of. */
type ByKey<W extends WorkspaceTypes, Name extends keyof Procedures> = <const Ref extends string>(
  input: Omit<InputOf<Name>, "task"> & { task: Ref },
  options?: CallOptions,
) => Promise<Answer<OutputOf<Name, W, ProjectOfRef<W, Ref>>>>;

type Scoped<W extends WorkspaceTypes, P extends ProjectOf<W>, Input> = Omit<
  Input,
  "project" | "q"
> & { project?: P | undefined; q?: string | FilterOf<P> | undefined };

type SortOf<W extends WorkspaceTypes, P extends ProjectOf<W>> =
  BuiltInSort | (keyof FilterFields<W, P> & `fields.${string}`);

type Listing<W extends WorkspaceTypes, P extends ProjectOf<W>> = [
  input?: Scoped<W, P, Omit<InputOf<"tasks.list">, "sort">> & {
    sort?: NoInfer<SortOf<W, P>> | undefined;
  },
  options?: CallOptions,
];

type TaskPage<W extends WorkspaceTypes, P extends ProjectOf<W>> = OutputOf<"tasks.list", W, P>;

/** The methods whose input decides the project of their answer. */
interface ByProject<W extends WorkspaceTypes> {
  "tasks.create": <const P extends ProjectOf<W>>(
    input: { project: P } & NoInfer<NewTaskIn<W, P, InputOf<"tasks.create">>>,
    options?: CallOptions,
  ) => Promise<Answer<Narrow<W, Procedures["tasks.create"]["output"], P, "new">>>;
  "tasks.update": <const Ref extends string>(
    input: { task: Ref } & NoInfer<PatchIn<W, ProjectOfRef<W, Ref>, InputOf<"tasks.update">>>,
    options?: CallOptions,
  ) => Promise<Answer<OutputOf<"tasks.update", W, ProjectOfRef<W, Ref>>>>;
  "tasks.updateMany": <const Ref extends string>(
    input: {
      tasks: readonly Ref[];
      patch: NoInfer<PatchIn<W, ProjectOfRef<W, Ref>, InputOf<"tasks.updateMany">["patch"]>>;
    },
    options?: CallOptions,
  ) => Promise<Answer<OutputOf<"tasks.updateMany", W, ProjectOfRef<W, Ref>>>>;
  "tasks.get": ByKey<W, "tasks.get">;
  "tasks.delete": ByKey<W, "tasks.delete">;
  "tasks.restore": ByKey<W, "tasks.restore">;
  "tasks.count": Method<Scoped<W, ProjectOf<W>, InputOf<"tasks.count">>, OutputOf<"tasks.count">>;
  "tasks.list": {
    <const P extends ProjectOf<W> = ProjectOf<W>>(
      ...call: Listing<W, P>
    ): Promise<Answer<TaskPage<W, P>>>;
    /** Each page in turn, fetched when it is asked for. A failure is the last. */
    pages<const P extends ProjectOf<W> = ProjectOf<W>>(
      ...call: Listing<W, P>
    ): AsyncGenerator<Answer<TaskPage<W, P>>, void>;
    /** Each task of each page. A failure throws an error whose `cause` is the `ClientError`. */
    all<const P extends ProjectOf<W> = ProjectOf<W>>(
      ...call: Listing<W, P>
    ): AsyncGenerator<TaskOf<W, P>, void>;
  };
}

type MethodOf<W extends WorkspaceTypes, Name> = Name extends keyof ByProject<W>
  ? ByProject<W>[Name]
  : Name extends keyof Procedures
    ? Method<InputOf<Name>, OutputOf<Name, W>>
    : never;

type Head<Name> = Name extends `${infer First}.${string}` ? First : Name;
type Under<Prefix extends string, Name = keyof Procedures> = Name extends `${Prefix}${infer Rest}`
  ? Head<Rest>
  : never;

/** Every public procedure as a method, nested as the router nests them. */
export type Api<W extends WorkspaceTypes, Prefix extends string = ""> = {
  readonly [Name in Under<Prefix>]: `${Prefix}${Name}` extends keyof Procedures
    ? MethodOf<W, `${Prefix}${Name}`>
    : Api<W, `${Prefix}${Name}.`>;
};
