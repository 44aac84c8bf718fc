import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gate,
  judgeSubject
} from "./chunk-LS62QOYW.js";
import "./chunk-56O5VIGJ.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  gate,
  judgeSubject
};
