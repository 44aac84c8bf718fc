import type { Environment } from '../support/context.ts';
export interface Vendor {
    id: string;
    keyNames: [string, ...string[]];
    baseUrlNames: string[];
    hosts: string[];
    /** Matches the names of its own models. */
    models?: RegExp;
}
export declare const VENDOR_KEY_NAMES: string[];
export declare const VENDOR_HOSTS: string[];
/** The vendor of `vendor/model` or of a well-known model. One that is not listed has the usual name for its key. */
export declare function vendorOfModel(model: string): Vendor | undefined;
/** The model's vendor or, with no model, the first whose key is set. */
export declare function chooseVendor(model: string | undefined, env: Environment): Vendor | undefined;
