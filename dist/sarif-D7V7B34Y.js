import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-P74DHIVF.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-ZLRVVXF5.js";
export {
  renderSarif
};
