import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gate,
  judgeSubject
} from "./chunk-4HVL2JL6.js";
import "./chunk-XZG6WLFC.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-OVHQ2SUQ.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-FBA45UVI.js";
import "./chunk-MYC753KZ.js";
import "./chunk-7L4AYPBK.js";
import "./chunk-LCKXOWUY.js";
import "./chunk-7WWUEIGX.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";
export {
  gate,
  judgeSubject
};
