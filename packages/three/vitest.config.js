import { packageTests } from "@orogen/tools/vitest";

export default packageTests();
