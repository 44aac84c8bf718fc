import { type LeaderboardRow } from '../../history/leaderboard.ts';
import { type Sheet, type SheetFormat } from '../sheet.ts';
export declare function renderLeaderboard(rows: readonly LeaderboardRow[], format: SheetFormat): string;
export declare function leaderboardSheet(rows: readonly LeaderboardRow[]): Sheet<LeaderboardRow>;
