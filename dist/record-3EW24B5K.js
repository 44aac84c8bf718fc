import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  readShownPatches,
  recordSections,
  renderMarkdown
} from "./chunk-UPFJGBVS.js";
import "./chunk-CSXWAY4Z.js";
import "./chunk-K7UZEVCN.js";
import "./chunk-MNUIMK2F.js";
import "./chunk-KEHSTSWK.js";
import "./chunk-VHO6GHG3.js";
import "./chunk-EA56IH2Z.js";
import "./chunk-JN3GHTAY.js";
import "./chunk-TQNAXUWZ.js";
import "./chunk-DDA5XSMX.js";
import "./chunk-VZGMIHTU.js";
import "./chunk-5LZKCAXB.js";
import "./chunk-ZQ3C4FJV.js";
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
