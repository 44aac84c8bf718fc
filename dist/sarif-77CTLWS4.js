import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-6AVQ6QOT.js";
import "./chunk-FJCXUZUO.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  renderSarif
};
