import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  renderSarif
} from "./chunk-5H65QRSZ.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";
export {
  renderSarif
};
