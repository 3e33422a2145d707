import { libraryBuild } from "@orogen/tools/tsup";

const entries = ["", "terraineer/", "genesis/", "node/"].map((folder) => `src/${folder}index.ts`);

export default { ...libraryBuild(entries), removeNodeProtocol: false };
