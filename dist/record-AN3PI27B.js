import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readShownPatches,
  recordSections,
  renderMarkdown
} from "./chunk-C7ACVGRR.js";
import "./chunk-XZZMDB27.js";
import "./chunk-ZRXVJASR.js";
import "./chunk-3TVYLB25.js";
import "./chunk-VADNYMT4.js";
import "./chunk-WFDH5FLE.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-QWED6MXP.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-5ROTLKWK.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";
export {
  readShownPatches,
  recordSections,
  renderMarkdown
};
