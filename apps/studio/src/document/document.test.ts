import { builtIns, Random } from "@orogen/heightmap";
import { callStep, planRecipe, runRecipe } from "@orogen/recipe";
import { describe, expect, it } from "vitest";
import { History } from "./history.js";
import { folded, recipeOf, recipeText, unfolded } from "./recipe.js";
import { Results } from "./results.js";

const documentOf = (steps, files = []) => ({ name: "", steps, files: new Map(files), scene: {} });
const selection = { shape: "ellipse", west: 0.1, north: 0.2, east: 0.8, south: 0.9, feather: 0.3 };

function randomSteps(seed) {
  const random = new Random(seed);
  const chance = (share) => random.next() < share;
  const later = Array.from({ length: 6 }, (_, index) => ({
    ...(chance(0.25)
      ? { use: "combine", with: { other: "first" } }
      : { use: "scale", with: { factor: 1 + random.next(), offset: index } }),
    ...(chance(0.4) && { selection }),
    ...(chance(0.2) && { disabled: true }),
    ...(index > 0 && chance(0.2) && { input: "first" }),
  }));
  return [{ use: "noise", with: { size: 9, seed }, as: "first" }, ...later];
}

function countingRunner() {
  const ran = [];
  const run = (call) => {
    ran.push(call.definition.id);
    return callStep(call);
  };
  return { ran, run };
}

describe("results", () => {
  it("are those of the exported recipe, whose steps fold back into the same", async () => {
    const results = new Results(() => builtIns);
    for (let seed = 0; seed < 60; seed++) {
      const steps = randomSteps(seed);
      const recipe = JSON.parse(recipeText(recipeOf(steps)));
      const [{ field }] = await runRecipe(planRecipe(recipe));
      for (const version of [steps, folded(recipe.steps)])
        expect((await results.heightsOf(documentOf(version), {})).data).toEqual(field.data);
      expect(folded(unfolded(steps)).map((step) => step.selection)).toEqual(steps.map((step) => step.selection));
    }
  });

  it("are made again only from a change on, and within their budget", async () => {
    const steps = [{ use: "noise", with: { size: 10 } }, { use: "smooth" }, { use: "terrace" }];
    const changed = steps.with(1, { use: "invert" });
    for (const [budget, expected] of [
      [1e6, "noise smooth terrace invert terrace"],
      [400, "noise smooth terrace noise invert terrace noise smooth terrace"],
    ]) {
      const results = new Results(() => builtIns, budget);
      const { ran, run } = countingRunner();
      for (const version of [steps, changed, steps]) await results.heightsOf(documentOf(version), { run });
      expect(ran.join(" ")).toBe(expected);
    }
  });
});

it("tells the steps that later land has replaced", () => {
  const steps = [
    { use: "noise", as: "a" },
    { use: "smooth" },
    { use: "noise" },
    { use: "noise", disabled: true },
    { use: "combine", with: { other: "a" }, selection },
  ];
  expect([...new Results(() => builtIns).usedSteps(documentOf(steps))].sort()).toEqual([0, 2, 4]);
});

describe("history", () => {
  const undone = (history) => {
    const labels = [];
    for (; history.neighbour(-1); history.move(-1)) labels.push(history.neighbour(-1).label);
    return labels.join("");
  };

  it("merges a gesture, and forgets what was undone", () => {
    const history = new History(documentOf([]));
    for (const [label, amends] of [["a"], ["b"], ["b", true], ["c", true], ["d"]])
      history.push(documentOf([]), label, amends);
    history.move(-1);
    history.push(documentOf([]), "e");
    expect([history.neighbour(1), undone(history)]).toEqual([undefined, "ecba"]);
  });

  it("counts a shared file once, drops the oldest past its budget, and can always undo the last change", () => {
    const depthWith = (fileOf) => {
      const history = new History(documentOf([]), 25_000);
      for (const label of "abcde") history.push(documentOf([], [["f", fileOf()]]), label);
      return undone(history);
    };
    const shared = new Uint8Array(1e6);
    expect([() => shared, () => new Uint8Array(1e4), () => new Uint8Array(1e6)].map(depthWith)).toEqual([
      "edcba",
      "ed",
      "e",
    ]);
  });
});
