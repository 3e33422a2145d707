import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const sources = readdirSync(new URL("..", import.meta.url), { recursive: true }).filter((name) =>
  /(?<!\.test)\.ts$/.test(name),
);
const messages = sources.flatMap((name) =>
  [...textOf(`../${name}`).matchAll(/\b(?:_|ngettext)\(\s*"(.*?)"[,)]/gs)].map(([, message]) => message),
);

it("has German for every message, with the same placeholders", () => {
  const pairs = [...textOf("de.po").matchAll(/^msgid "(.+)"\n(?:msgid_plural.*\n)?msgstr\S* "(.+)"/gm)];
  const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort();
  expect(messages.length).toBeGreaterThan(200);
  expect(messages.filter((message) => !pairs.some(([, english]) => english === message))).toEqual([]);
  for (const [, english, german] of pairs) expect(placeholders(german), english).toEqual(placeholders(english));
});

it("has German for the titles and descriptions in the landscape's dialogs", () => {
  const texts = [...textOf("../dialogs/landscape-dialogs.ts").matchAll(/(?:title|description): "(.+?)"/g)];
  const catalogue = textOf("de.po");
  expect(texts.length).toBeGreaterThan(15);
  expect(texts.map(([, text]) => text).filter((text) => !catalogue.includes(`msgid "${text}"\n`))).toEqual([]);
});
