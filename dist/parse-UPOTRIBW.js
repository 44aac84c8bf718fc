import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  parseSettings,
  parseTaskFile,
  settingsFromValues
} from "./chunk-75L4G4A4.js";
import "./chunk-C3IAPWYF.js";
import "./chunk-KO3JTEXM.js";
import "./chunk-CTFTGPLW.js";
import "./chunk-AVY7H4GY.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  parseSettings,
  parseTaskFile,
  settingsFromValues
};
