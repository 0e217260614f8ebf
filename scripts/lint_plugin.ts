// The house rules that can be counted. `deno lint` loads them by deno.json.

type Node = Deno.lint.Node;

/** Whether nothing reads the value of an expression. */
function isDiscarded(node: Node): boolean {
  const { parent } = node as { parent: Node };
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "ForStatement":
      return parent.test !== node;
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDiscarded(parent);
    default:
      return false;
  }
}

/** A statement does one thing: it assigns, or it uses a value. */
const noUsedAssignment: Deno.lint.Rule = {
  create: (context) => ({
    AssignmentExpression(node) {
      if (isDiscarded(node)) return;
      context.report({
        node,
        message: "The value of this assignment is used.",
        hint: "Assign in a statement of its own, and then use the variable.",
      });
    },
  }),
};

const plugin: Deno.lint.Plugin = {
  name: "house",
  rules: { "no-used-assignment": noUsedAssignment },
};

export default plugin;
