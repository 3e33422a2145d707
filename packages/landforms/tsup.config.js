import { libraryBuild } from "@orogen/tools/tsup";

export default libraryBuild(["src/index.ts", "src/worker.ts"]);
