import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  appendToBranch,
  readBranch
} from "./chunk-O7D2EDMK.js";
import "./chunk-Q4MA6FMF.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-SML4L5V2.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  appendToBranch,
  readBranch
};
