import { join } from "node:path";
import { describeWith } from "@orogen/tools/programs";
import { runInWorker } from "@orogen/tools/worker-suite";
import { expect, it } from "vitest";

describeWith("chromium", "in a Chromium worker", () => {
  it("every format passes the conformance suite", { timeout: 600_000 }, async () => {
    const samples = join(import.meta.dirname, "testing/samples");
    const { count, failures } = await runInWorker(join(import.meta.dirname, "conformance.test.ts"), { samples });
    expect(failures).toEqual([]);
    expect(count).toBeGreaterThan(600);
  });
});
