import type { FieldType, TaskKey, ValueOfType } from "@taskloom/shared";

/** A custom field, as `taskloom typegen` describes it. */
export interface FieldTypes {
  type: FieldType;
  /** The values of a select's options. */
  options?: string;
  /** Every new task has a value for it. */
  required?: true;
  hasDefault?: true;
}

/** What `taskloom typegen` writes. As it stands, it is a workspace of which nothing is known. */
export interface WorkspaceTypes {
  projects: Record<string, { statuses: string; fields: Record<string, FieldTypes> }>;
}

/** The keys of a workspace's projects. */
export type ProjectOf<W extends WorkspaceTypes> = keyof W["projects"] & string;

/** The keys of the statuses of `P`. */
export type StatusOf<
  W extends WorkspaceTypes,
  P extends ProjectOf<W> = ProjectOf<W>,
> = W["projects"][P]["statuses"];

/** The custom fields of one project. */
export type FieldsOf<W extends WorkspaceTypes, P extends ProjectOf<W>> = W["projects"][P]["fields"];

/** What a field holds: the shared registry's type for it, narrowed to its options. */
type ValueOf<Field> = Field extends { type: infer Type extends FieldType }
  ? Field extends { options: infer Option }
    ? ValueOfType<Type> extends string
      ? Option
      : Option[]
    : ValueOfType<Type>
  : never;

/** A value as it may be given: a list need not be mutable. */
type Given<Field, Blank> =
  ValueOf<Field> extends infer Value
    ? (Value extends unknown[] ? Readonly<Value> : Value) | Blank
    : never;

type Flat<T> = { [Name in keyof T]: T[Name] } & {};
type KeysWith<Fields, Shape> = {
  [Key in keyof Fields]: Fields[Key] extends Shape ? Key : never;
}[keyof Fields];

/** The fields that a new task must be given. */
type Needed<Fields> = Exclude<
  KeysWith<Fields, { required: true }>,
  KeysWith<Fields, { hasDefault: true }>
>;

type FieldKeys<W extends WorkspaceTypes> = {
  [P in ProjectOf<W>]: keyof FieldsOf<W, P>;
}[ProjectOf<W>];

/** No value is one of these. Its name is what the compiler's error says. */
interface FieldOfAnotherProject {
  readonly impossible: never;
}

/**
 * The check for excess properties sees only object literals, and none at all where a project has
 * no fields. These refuse another project's field wherever it comes from.
 */
type Exact<W extends WorkspaceTypes, Fields, Values> = keyof Fields extends never
  ? Record<string, never>
  : Flat<Values & Partial<Record<Exclude<FieldKeys<W>, keyof Fields>, FieldOfAnotherProject>>>;

type Changes<Fields> = {
  [Key in keyof Fields]?: Given<
    Fields[Key],
    Fields[Key] extends { required: true } ? undefined : null | undefined
  >;
};

type NewFields<W extends WorkspaceTypes, Fields> = [Needed<Fields>] extends [never]
  ? { fields?: Exact<W, Fields, Changes<Fields>> | undefined }
  : {
      fields: Exact<
        W,
        Fields,
        Omit<Changes<Fields>, Needed<Fields>> & {
          [Key in keyof Pick<Fields, Needed<Fields>>]: Given<Fields[Key], never>;
        }
      >;
    };

/** `Narrowed` if the workspace has been described, and `Plain` if not. */
export type IfKnown<W extends WorkspaceTypes, Narrowed, Plain> =
  string extends ProjectOf<W> ? Plain : Narrowed;

/** `Input`, the input that makes a task, with the statuses and fields of `P`. */
export type NewTaskIn<W extends WorkspaceTypes, P extends ProjectOf<W>, Input> = IfKnown<
  W,
  P extends unknown
    ? Omit<Input, "project" | "status" | "fields"> & {
        project: P;
        status?: StatusOf<W, P> | undefined;
      } & NewFields<W, FieldsOf<W, P>>
    : never,
  Input
>;

/** `Input`, a patch, with the statuses and fields of `P`. */
export type PatchIn<W extends WorkspaceTypes, P extends ProjectOf<W>, Input> = IfKnown<
  W,
  P extends unknown
    ? Omit<Input, "status" | "fields"> & {
        status?: StatusOf<W, P> | undefined;
        fields?: Exact<W, FieldsOf<W, P>, Changes<FieldsOf<W, P>>> | undefined;
      }
    : never,
  Input
>;

/** The project that a key such as `ENG-12` names. An id, or any string, may be of any project. */
export type ProjectOfRef<W extends WorkspaceTypes, Ref> = Ref extends unknown
  ? OrAny<W, { [P in ProjectOf<W>]: Ref extends `${P}-${number}` ? P : never }[ProjectOf<W>]>
  : never;

type OrAny<W extends WorkspaceTypes, P> = ([P] extends [never] ? ProjectOf<W> : P) & ProjectOf<W>;

interface TaskLike {
  key: TaskKey;
  project: string;
  status: string;
  fields: object;
}

/**
 * A task may be older than the rule that requires a field, so only one that has just been made
 * is sure to have its required values.
 */
type Held<Fields, Age> = Flat<
  { [Key in keyof Fields]?: ValueOf<Fields[Key]> } & (Age extends "new"
    ? { [Key in keyof Pick<Fields, KeysWith<Fields, { required: true }>>]: ValueOf<Fields[Key]> }
    : unknown)
>;

type TaskIn<W extends WorkspaceTypes, P extends ProjectOf<W>, Task, Age> = P extends unknown
  ? Flat<
      Omit<Task, keyof TaskLike> & {
        key: TaskKey & `${P}-${number}`;
        project: P;
        status: StatusOf<W, P>;
        fields: Held<FieldsOf<W, P>, Age>;
      }
    >
  : never;

type Deep<W extends WorkspaceTypes, P extends ProjectOf<W>, T, Age> = T extends string | number
  ? T
  : T extends TaskLike
    ? TaskIn<W, P, T, Age>
    : T extends object
      ? { [Name in keyof T]: Deep<W, P, T[Name], Age> }
      : T;

/** `T` with each task in it as one of `P`: a union that narrows on `project`. */
export type Narrow<
  W extends WorkspaceTypes,
  T,
  P extends ProjectOf<W> = ProjectOf<W>,
  Age extends "new" | "any" = "any",
> = IfKnown<W, Deep<W, P, T, Age>, T>;
