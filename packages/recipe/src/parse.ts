import {
  applyEdits,
  findNodeAtLocation,
  getNodeValue,
  modify,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { decodeText } from "./decode-text.js";
import { type Path, RecipeError } from "./errors.js";
import type { Plan } from "./plan.js";
import { type PlanOptions, planRecipe } from "./planning/plan-recipe.js";

function errorAt(text: string, offset: number, message: string, cause?: RecipeError): RecipeError {
  return new RecipeError(
    `line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${message}`,
    cause?.path,
    cause && { cause, problem: cause.problem },
  );
}

function syntaxError(text: string, { error, offset, length }: ParseError): RecipeError {
  // "CommaExpected" becomes "comma expected".
  const problem = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const found = text.slice(offset, offset + Math.min(length, 24)).replace(/\p{Cc}/gu, "?");
  const hint = /^['‘’“”„]/.test(found) ? '; text needs straight double quotes (")' : "";
  return errorAt(text, offset, `this is not valid JSON: ${problem} at ${found || "the end"}${hint}`);
}

/** JSON lets the last of two equal keys win, which would silently drop a setting. */
function refuseRepeatedKeys(text: string, node: Node): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    if (child.type === "property") {
      const key = child.children![0]!.value as string;
      if (seen.has(key)) throw errorAt(text, child.offset, `"${key}" is given twice`);
      seen.add(key);
    }
    refuseRepeatedKeys(text, child);
  }
}

function parseJson(text: string): { root: Node; value: unknown } {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) throw syntaxError(text, errors[0]);
    if (!root) throw new RecipeError("the recipe is empty");
    refuseRepeatedKeys(text, root);
    return { root, value: getNodeValue(root) };
  } catch (cause) {
    throw cause instanceof RangeError ? new RecipeError("the recipe is nested too deeply", [], { cause }) : cause;
  }
}

/** A missing field has no node, so its parent stands for it. */
function nearestNode(root: Node, path: Path): Node {
  return findNodeAtLocation(root, [...path]) ?? nearestNode(root, path.slice(0, -1));
}

function withOverrides(text: string, options: PlanOptions, { variables = {} }: Plan): string {
  const settings = (["size", "baseSize", "spacing", "seed"] as const).map((key) => ({
    path: [key],
    value: options[key],
  }));
  const set = Object.keys(options.variables ?? {}).map((name) => ({
    path: ["variables", name],
    value: variables[name],
  }));
  const layout = { getInsertionIndex: () => 0, formattingOptions: { insertSpaces: true, tabSize: 2 } };
  return [...settings, ...set]
    .filter(({ value }) => value !== undefined)
    .reduce((edited, { path, value }) => applyEdits(edited, modify(edited, path, value, layout)), text);
}

/**
 * Validates a whole recipe, given as JSON text or the bytes of a file, without running any of it. Comments and trailing
 * commas are allowed. Throws a `RecipeError` that starts with the line at fault. The plan's `text` is the recipe with
 * the overrides written into it.
 */
export function parseRecipe(source: string | Uint8Array, options: PlanOptions = {}): Plan & { readonly text: string } {
  const text = decodeText(source);
  const { root, value } = parseJson(text);
  try {
    const plan = planRecipe(value, options);
    return { ...plan, text: withOverrides(text, options, plan) };
  } catch (error) {
    if (!(error instanceof RecipeError)) throw error;
    throw errorAt(text, nearestNode(root, error.path).offset, error.message, error);
  }
}
