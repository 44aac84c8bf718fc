import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  appendToBranch,
  readBranch
} from "./chunk-BSXM4RUF.js";
import "./chunk-F66XILDP.js";
import "./chunk-2YGM4I4U.js";
import "./chunk-VZGMIHTU.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-BA7HOKUK.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-ZLRVVXF5.js";
export {
  appendToBranch,
  readBranch
};
