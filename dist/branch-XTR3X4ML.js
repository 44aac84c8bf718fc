import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  appendToBranch,
  readBranch
} from "./chunk-O3CQBBFH.js";
import "./chunk-5KPC3C2A.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BWWD33FY.js";
import "./chunk-O5SV2ZD4.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";
export {
  appendToBranch,
  readBranch
};
