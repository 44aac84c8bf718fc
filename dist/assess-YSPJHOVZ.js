import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assess,
  checkRuleNames,
  weakensTests
} from "./chunk-U76IRGDX.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-ZLRVVXF5.js";
export {
  assess,
  checkRuleNames,
  weakensTests
};
