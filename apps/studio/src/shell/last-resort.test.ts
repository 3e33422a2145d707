import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { showUncaught } from "./last-resort.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function page(dialog = async () => {}) {
  const target = new EventTarget();
  const shown = [];
  showUncaught(target, (error) => shown.push(error.message) && dialog());
  return {
    shown,
    raise: (error) => target.dispatchEvent(Object.assign(new Event("error"), { error })),
    reject: (reason) => target.dispatchEvent(Object.assign(new Event("unhandledrejection"), { reason })),
  };
}

it("shows errors and rejections, each once, but no notice or cancellation", async () => {
  const { shown, raise, reject } = page();
  raise(null);
  reject(AbortSignal.abort().reason);
  for (const send of [raise, reject, raise, reject]) {
    send(new Error(send === raise ? "thrown" : "rejected"));
    await vi.advanceTimersByTimeAsync(60_000);
  }
  expect(shown).toEqual(["thrown", "rejected"]);
});

it("shows none while one is open", async () => {
  const { shown, raise } = page(() => new Promise(() => {}));
  raise(new Error("first"));
  await vi.advanceTimersByTimeAsync(60_000);
  raise(new Error("second"));
  expect(shown).toEqual(["first"]);
});

it("pauses ever longer in a flood", async () => {
  const { shown, raise } = page();
  for (let second = 0; second < 100; second++) {
    raise(new Error(String(second)));
    await vi.advanceTimersByTimeAsync(1000);
  }
  expect(shown).toEqual(["0", "2", "6", "14", "30", "62"]);
});

it("only logs a failure of the dialog itself", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const { shown, raise } = page(() => Promise.reject(new Error("no dialog")));
  raise(new Error("first"));
  await vi.advanceTimersByTimeAsync(60_000);
  expect([shown, log.mock.calls.length]).toEqual([["first"], 1]);
});
