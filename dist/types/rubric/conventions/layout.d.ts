import type { ChangedFile } from '../change/changed-file.ts';
import type { Habit } from './habit.ts';
export declare const indentCharacter: Habit;
export declare const indentWidth: Habit;
export declare const quoting: Habit;
export declare const semicolonUse: Habit;
export declare const lineEnding: Habit;
export declare function layoutHabitsOf({ language }: ChangedFile): Habit[];
