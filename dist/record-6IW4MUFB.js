import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readShownPatches,
  recordSections,
  renderMarkdown
} from "./chunk-FZVCZ7FK.js";
import "./chunk-CSE4J5DV.js";
import "./chunk-FT2WUZAZ.js";
import "./chunk-DIKCDRY6.js";
import "./chunk-EAGGS6XZ.js";
import "./chunk-FMQFKZ24.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-HBYJQ6XF.js";
import "./chunk-IMPAG4EP.js";
import "./chunk-2YQONQSF.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-KX7FDV7F.js";
import "./chunk-56O5VIGJ.js";
import "./chunk-MD3NMZMT.js";
import "./chunk-ZLRVVXF5.js";
export {
  readShownPatches,
  recordSections,
  renderMarkdown
};
