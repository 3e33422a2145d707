import { libraryBuild } from "@orogen/tools/tsup";

export default { ...libraryBuild(["src/index.ts", "src/node/index.ts"]), removeNodeProtocol: false };
