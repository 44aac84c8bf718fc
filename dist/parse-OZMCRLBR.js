import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseSettings,
  parseTaskFile,
  settingsFromValues
} from "./chunk-2MHYZHDQ.js";
import "./chunk-6NRLXRH6.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-MNLSPRT6.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-ZLRVVXF5.js";
export {
  parseSettings,
  parseTaskFile,
  settingsFromValues
};
