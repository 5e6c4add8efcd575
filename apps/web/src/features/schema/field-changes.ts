import { pick, pickBy } from "@taskloom/kit";
import {
  type FieldOption,
  type FieldRules,
  type FieldSettings,
  kindOf,
  unitOf,
} from "@taskloom/shared";

/** Three versions of one thing: as the editor found it, as edited, and as the server has it now. */
interface Versions<Value> {
  opened: Value;
  edited: Value;
  current: Value;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The type, and the settings that mean something only for that type. */
function typedSettings(field: FieldRules): Omit<FieldSettings, "name"> {
  const { settings } = kindOf(field);
  return {
    ...pick(field, ["type", "min", "max", "pattern", "default"]),
    ...(settings.includes("currency") && pick(field, ["currency"])),
    ...(settings.includes("options") && pick(field, ["options"])),
  };
}

/** All that the API is told about a new field. */
export function allSettings(field: FieldRules): FieldSettings {
  return { ...pick(field, ["name", "help", "required", "requiredIn"]), ...typedSettings(field) };
}

/** What an edit changed and nothing else, so that it leaves another admin's changes standing. */
export function changedSettings(versions: Versions<FieldRules>): Partial<FieldSettings> {
  const { opened, edited, current } = versions;
  const before: Partial<Record<string, unknown>> = opened;
  const changedOf = <Settings extends object>(settings: Settings): Partial<Settings> =>
    pickBy(settings, (value, name) => !same(value, before[name]));

  const typed = changedOf(typedSettings(edited));
  // A minimum length is no minimum amount: across a change of type these settings travel together.
  const retyped = "type" in typed || unitOf(opened) !== unitOf(current);
  const whole = retyped && Object.keys(typed).length > 0;
  const changes = {
    ...changedOf(pick(edited, ["name", "help", "required", "requiredIn"])),
    ...(whole ? typedSettings(edited) : typed),
  };

  const part = <Name extends keyof FieldRules>(name: Name): Versions<FieldRules[Name]> => ({
    opened: opened[name],
    edited: edited[name],
    current: current[name],
  });
  return {
    ...changes,
    ...(changes.requiredIn && { requiredIn: mergeKeys(part("requiredIn")) }),
    ...(changes.options && { options: mergeOptions(part("options")) }),
  };
}

/** The edited list, with what others have added since and without what they have removed. */
function mergeKeys({ opened, edited, current }: Versions<string[]>): string[] {
  const [known, present] = [new Set(opened), new Set(current)];
  const kept = edited.filter((key) => present.has(key) || !known.has(key));
  return [...new Set([...kept, ...current.filter((key) => !known.has(key))])];
}

function mergeOptions(versions: Versions<FieldOption[]>): FieldOption[] {
  const byValue = (options: FieldOption[]) => new Map(options.map((each) => [each.value, each]));
  const opened = byValue(versions.opened);
  const edited = byValue(versions.edited);
  const current = byValue(versions.current);
  const values = mergeKeys({
    opened: [...opened.keys()],
    edited: [...edited.keys()],
    current: [...current.keys()],
  });

  return values.flatMap((value) => {
    const [was, mine, theirs] = [opened.get(value), edited.get(value), current.get(value)];
    if (!was || !mine || !theirs) return mine ?? theirs ?? [];
    const { label } = mine.label === was.label ? theirs : mine;
    const { color } = mine.color === was.color ? theirs : mine;
    return { value, label, color };
  });
}
