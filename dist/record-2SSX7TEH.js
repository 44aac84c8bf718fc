import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readShownPatches,
  recordSections,
  renderMarkdown
} from "./chunk-ZLQHYDRJ.js";
import "./chunk-HLMY3KNE.js";
import "./chunk-QWZU4NB6.js";
import "./chunk-D6PX3FU5.js";
import "./chunk-SIEWWMSU.js";
import "./chunk-VQWJ6TW4.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-XEBCSEPN.js";
import "./chunk-LH3CMQUG.js";
import "./chunk-64W6GMDB.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-FJCXUZUO.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  readShownPatches,
  recordSections,
  renderMarkdown
};
