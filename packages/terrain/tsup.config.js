import { libraryBuild } from "@orogen/tools/tsup";

export default libraryBuild(["src/index.ts", "src/core/index.ts"]);
