import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  gate,
  judgeSubject
} from "./chunk-4UHCDR5Z.js";
import "./chunk-FJCXUZUO.js";
import "./chunk-RBAWBFAH.js";
import "./chunk-ZLRVVXF5.js";
export {
  gate,
  judgeSubject
};
