export * from "./amplify-rock";
export * from "./amplify-survey";
export * from "./amplify-water";
export * from "./plane-filters";
export { setGrid } from "./planes";
