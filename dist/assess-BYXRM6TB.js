import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assess,
  checkRuleNames,
  weakensTests
} from "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-ZLRVVXF5.js";
export {
  assess,
  checkRuleNames,
  weakensTests
};
