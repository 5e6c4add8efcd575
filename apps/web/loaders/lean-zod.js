// A Turbopack loader for Zod's schemas, in the browser only. Each schema refers to the code that
// writes it as JSON Schema, which no page does, so no bundler can leave that code out by itself.

const PROCESSOR = /^ *inst\._zod\.processJSONSchema = .*;$/gm;
const METHODS = /^import \{ (create\w+JSONSchemaMethod), (create\w+JSONSchemaMethod) \} from .*$/m;
const REFUSAL = `() => () => { throw new Error("JSON Schema is left out of the browser's Zod"); }`;

export default function leanZod(source) {
  if (!source.match(PROCESSOR) || !METHODS.test(source)) {
    throw new Error("Zod has changed: see if this step still helps.");
  }
  return source.replace(PROCESSOR, "").replace(METHODS, `const $1 = ${REFUSAL}, $2 = $1;`);
}
