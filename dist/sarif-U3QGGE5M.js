import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-PAPP5ZAD.js";
import "./chunk-56O5VIGJ.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  renderSarif
};
