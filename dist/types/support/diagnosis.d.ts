import { type Problem } from './errors.ts';
/** One thing that `doctor` looked at. A `problem` stops a run; a `warning` does not. */
export type DoctorCheck = {
    name: string;
} & ({
    status: 'ok';
    message: string;
} | ({
    status: 'warning' | 'problem';
} & Problem));
export interface Diagnosis {
    verdict: 'pass' | 'fail';
    checks: DoctorCheck[];
}
/** Turns what the checks throw into a problem under `name`, so that one fault hides no other. */
export declare function guarded(name: string, check: () => Promise<DoctorCheck[]>): Promise<DoctorCheck[]>;
