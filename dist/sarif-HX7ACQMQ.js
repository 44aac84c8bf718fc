import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-SNEA4CUY.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-ZLRVVXF5.js";
export {
  renderSarif
};
