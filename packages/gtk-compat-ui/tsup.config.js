import { libraryBuild } from "@orogen/tools/tsup";

const build = libraryBuild(["src/index.ts", "src/model/index.ts"]);

export default { ...build, entry: [...build.entry, "!src/gallery/**"] };
