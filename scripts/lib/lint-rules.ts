// The project's own lint rules.

interface Context {
  report: (problem: { node: unknown; message: string }) => void;
}

const BARE_ASSERT =
  "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']";

export default {
  meta: { name: "taskloom" },
  rules: {
    "await-properties": {
      create: (context: Context) => ({
        [BARE_ASSERT](node: unknown) {
          const message = "fc.assert is async: a test that does not await it checks nothing.";
          context.report({ node, message });
        },
      }),
    },
  },
};
