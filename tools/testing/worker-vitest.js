// Stands in for vitest inside a worker: its own `expect`, and enough of `describe` and `it` for a plain suite.
import { chai, JestAsymmetricMatchers, JestChaiExpect } from "@vitest/expect";

chai.use(JestChaiExpect);
chai.use(JestAsymmetricMatchers);

export const { expect } = chai;

/** @typedef {(title: string, body: (...values: any[]) => unknown) => void} Declare */

/** @type {{ title: string, body: () => unknown }[]} */
const tests = [];
/** @type {string[]} */
const titles = [];

/** @param {Declare} declare */
function withVariants(declare) {
  return Object.assign(declare, {
    /** @type {(cases: any[]) => Declare} */
    each: (cases) => (title, body) => {
      for (const each of cases)
        declare(`${title} ${JSON.stringify(each?.id ?? each)}`, () =>
          Array.isArray(each) ? body(...each) : body(each),
        );
    },
    /** @type {(condition: unknown) => Declare} */
    runIf: (condition) => (condition ? declare : () => undefined),
  });
}

export const it = withVariants((title, body) => void tests.push({ title: [...titles, title].join(" > "), body }));

export const describe = withVariants((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});

export async function runAll() {
  const failures = [];
  for (const { title, body } of tests) {
    try {
      await body();
    } catch (error) {
      failures.push(`${title}: ${String(error).slice(0, 300)}`);
    }
  }
  return { count: tests.length, failures };
}
