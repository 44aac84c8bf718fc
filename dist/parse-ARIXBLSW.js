import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseSettings,
  parseTaskFile,
  settingsFromValues
} from "./chunk-PXLAA2AU.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-JKBUF2AE.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  parseSettings,
  parseTaskFile,
  settingsFromValues
};
