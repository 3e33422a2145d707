// A library's message names no flag, and its notices carry details, so that each app can word the advice.

/** @type {import("eslint").Rule.RuleModule} */
export const libraryMessages = {
  meta: {
    type: "problem",
    messages: {
      flag: "A library has no flags. Name the option in the message's details, and let the app word the advice.",
      details: "Give the notice its details: at least a code.",
    },
  },
  create(context) {
    /** @type {(node: any, text: unknown) => void} */
    const checkText = (node, text) => {
      if (typeof text === "string" && /(^|\s)--([a-z]|$)/.test(text)) context.report({ node, messageId: "flag" });
    };
    return {
      Literal: (node) => checkText(node, node.value),
      TemplateElement: (node) => checkText(node, node.value.raw),
      CallExpression(node) {
        const isNotice = /(^|\.)(onNotice|notice)$/.test(context.sourceCode.getText(node.callee));
        if (isNotice && node.arguments.length === 1 && node.arguments[0]?.type !== "SpreadElement")
          context.report({ node, messageId: "details" });
      },
    };
  },
};
