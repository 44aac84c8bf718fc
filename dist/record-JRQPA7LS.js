import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readShownPatches,
  recordSections,
  renderMarkdown
} from "./chunk-DEW6IBMR.js";
import "./chunk-RYEWO6PS.js";
import "./chunk-ECPG7IUQ.js";
import "./chunk-APKNSE6C.js";
import "./chunk-EWPSOXWG.js";
import "./chunk-7DJHLFYJ.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-NWDOP4NZ.js";
import "./chunk-2DNFZAWN.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-NI7SGXKO.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-ZLRVVXF5.js";
export {
  readShownPatches,
  recordSections,
  renderMarkdown
};
