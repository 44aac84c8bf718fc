import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  assess,
  checkRuleNames,
  weakensTests
} from "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";
export {
  assess,
  checkRuleNames,
  weakensTests
};
