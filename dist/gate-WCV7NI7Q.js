import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gate,
  judgeSubject
} from "./chunk-ERMUP24Q.js";
import "./chunk-GP2J4NRC.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-MYC753KZ.js";
import "./chunk-EQ32NJVI.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-FBA45UVI.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-U76IRGDX.js";
import "./chunk-BCGKBC63.js";
import "./chunk-4NQ72HUL.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-ZQ3C4FJV.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-R4CMX7PY.js";
import "./chunk-KXEN67UP.js";
import "./chunk-ZLRVVXF5.js";
export {
  gate,
  judgeSubject
};
