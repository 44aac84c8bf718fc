import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  appendToBranch,
  readBranch
} from "./chunk-73AL4MDF.js";
import "./chunk-TVJPRNHI.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MEX3JSG3.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  appendToBranch,
  readBranch
};
