// Refuses `const [a, b] = [x, y]`, whose reader must count to see which value goes with which name.

const NAMED_PAIRS = ["column row", "east north", "east south", "u v"];

/**
 * Whether the names differ only in their axis, as `x, y`, `dx, dz` and `startX, startY` do.
 * @param {string[]} names
 */
function areCoordinates(names) {
  if (NAMED_PAIRS.includes(names.join(" "))) return true;
  const parts = names.map((name) => /^(\w??|\w+(?=[XYZ]))([xyzXYZ])(\d?)$/.exec(name));
  const stems = new Set(parts.map((part) => part && `${part[1]} ${part[3]}`));
  const axes = parts.map((part) => part?.[2]?.toLowerCase()).join("");
  return stems.size === 1 && ["xy", "xz", "xyz"].includes(axes);
}

/** @type {import("eslint").Rule.RuleModule} */
export const packedDeclarations = {
  meta: { type: "suggestion", fixable: "code", messages: { packed: "Give each name a line of its own." } },
  create(context) {
    const { sourceCode } = context;
    /** @type {(node: any) => string} */
    const textOf = (node) => sourceCode.getText(node);

    /** @type {(pattern: any, value: any) => boolean} */
    const isPacked = (pattern, value) =>
      pattern.type === "ArrayPattern" &&
      value?.type === "ArrayExpression" &&
      value.elements.length > 1 &&
      value.elements.length === pattern.elements.length &&
      [...pattern.elements, ...value.elements].every((part) => part && !/^(Spread|Rest)Element$/.test(part.type)) &&
      !areCoordinates(pattern.elements.map((/** @type {any} */ part) => textOf(part).replace(/^.*\.#?/, "")));

    /** @type {(pattern: any, value: any) => string[]} */
    const pairsOf = (pattern, value) =>
      pattern.elements.map((/** @type {any} */ target, /** @type {number} */ at) => {
        const type = pattern.typeAnnotation?.typeAnnotation.elementTypes?.[at];
        if (target.type === "AssignmentPattern")
          return `${textOf(target.left)} = (${textOf(value.elements[at])}) ?? (${textOf(target.right)})`;
        return `${textOf(target)}${type ? `: ${textOf(type)}` : ""} = ${textOf(value.elements[at])}`;
      });

    /**
     * A value reads what an earlier target holds, so the order of the assignments would matter.
     * @type {(pattern: any, value: any) => boolean}
     */
    const isSwap = (pattern, value) =>
      pattern.elements.some((/** @type {any} */ target, /** @type {number} */ at) => {
        const name = textOf(target).replace(/\[.*/s, "").replace(/\W/g, "\\$&");
        const reads = new RegExp(`(?<![\\w.#])${name}\\b`);
        return value.elements.slice(at + 1).some((/** @type {any} */ later) => reads.test(textOf(later)));
      });

    return {
      VariableDeclarator(node) {
        if (!isPacked(node.id, node.init)) return;
        const { kind, parent } = /** @type {any} */ (node.parent);
        const keyword = parent.type === "ExportNamedDeclaration" ? `export ${kind}` : kind;
        const separator = parent.type === "ForStatement" ? ", " : `;\n${keyword} `;
        const text = pairsOf(node.id, node.init).join(separator);
        context.report({ node, messageId: "packed", fix: (fixer) => fixer.replaceText(node, text) });
      },
      "ExpressionStatement > AssignmentExpression"(/** @type {any} */ node) {
        if (!isPacked(node.left, node.right) || isSwap(node.left, node.right)) return;
        const lines = `${pairsOf(node.left, node.right).join(";\n")};`;
        const isInBlock = /^(BlockStatement|Program|SwitchCase)$/.test(node.parent.parent.type);
        const text = isInBlock ? lines : `{\n${lines}\n}`;
        context.report({ node, messageId: "packed", fix: (fixer) => fixer.replaceText(node.parent, text) });
      },
    };
  },
};
