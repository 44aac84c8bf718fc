import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import "./chunk-ZLRVVXF5.js";
export default require_picomatch();
