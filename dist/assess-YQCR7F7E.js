import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assess,
  checkRuleNames,
  weakensTests
} from "./chunk-FJCXUZUO.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  assess,
  checkRuleNames,
  weakensTests
};
