type Formula = (n: number) => number;

/** C's binary operators, from the loosest. */
const LEVELS: readonly Record<string, ((a: number, b: number) => number | boolean) | undefined>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** The `plural=` expression of a catalogue, as a function. It is parsed, and never evaluated as code. */
export function parsePluralForms(expression: string): Formula {
  const tokens = expression.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() === token;
  const fail = (): never => {
    throw new SyntaxError(`the plural forms "${expression}" are malformed`);
  };
  function operand(): Formula {
    const token = tokens.shift() ?? fail();
    if (token === "n") return (n) => n;
    if (/^\d/.test(token)) return () => +token;
    const inner = token === "!" ? operand() : token === "(" ? conditional() : fail();
    return token === "!" ? (n) => +!inner(n) : take(")") ? inner : fail();
  }
  function binary(level: number): Formula {
    if (level === LEVELS.length) return operand();
    let formula = binary(level + 1);
    for (let operate; (operate = LEVELS[level]![tokens[0] ?? ""]);) {
      tokens.shift();
      const left = formula;
      const right = binary(level + 1);
      const own = operate;
      formula = (n) => Number(own(left(n), right(n)));
    }
    return formula;
  }
  function conditional(): Formula {
    const test = binary(0);
    if (!take("?")) return test;
    const yes = conditional();
    const no = take(":") ? conditional() : fail();
    return (n) => (test(n) ? yes(n) : no(n));
  }
  const formula = conditional();
  return tokens.length === 0 ? formula : fail();
}
