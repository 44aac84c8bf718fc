import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assess,
  checkRuleNames,
  weakensTests
} from "./chunk-56O5VIGJ.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  assess,
  checkRuleNames,
  weakensTests
};
