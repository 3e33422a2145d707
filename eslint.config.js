export { default } from "./tools/config/eslint.js";
