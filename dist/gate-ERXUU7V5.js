import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gate,
  judgeSubject
} from "./chunk-UNQZSCAR.js";
import "./chunk-V3SUWSSU.js";
import "./chunk-OV2TSXVT.js";
import "./chunk-DWTSO5RX.js";
import "./chunk-MYC753KZ.js";
import "./chunk-DLGYSU5H.js";
import "./chunk-PHBR6JLN.js";
import "./chunk-E6WZQDJ5.js";
import "./chunk-KPMVUKCR.js";
import "./chunk-TVIV5HHG.js";
import "./chunk-TSQ3QU36.js";
import "./chunk-RSYVZ3MF.js";
import "./chunk-OF2YMBUG.js";
import "./chunk-3GFHRO2Z.js";
import "./chunk-5GH4UJZ6.js";
import "./chunk-P5BUSH6A.js";
import "./chunk-CC3LRSDE.js";
import "./chunk-X7S3MI6H.js";
import "./chunk-OZZ5BDZK.js";
import "./chunk-KXEN67UP.js";
import "./chunk-AYSP6QAN.js";
import "./chunk-Z3DQ46FV.js";
import "./chunk-UAMEYPT5.js";
import "./chunk-2N3633NG.js";
import "./chunk-757ZEZYX.js";
import "./chunk-ZLRVVXF5.js";
export {
  gate,
  judgeSubject
};
