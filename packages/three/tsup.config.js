import { libraryBuild } from "@orogen/tools/tsup";

export default libraryBuild();
