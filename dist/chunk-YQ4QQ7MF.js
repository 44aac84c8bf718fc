import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  ENOUGH_RACES
} from "./chunk-PGEHSKIP.js";
import {
  THIN_MARK,
  formatInterval,
  nameWithModel,
  renderSheet
} from "./chunk-FMQFKZ24.js";
import {
  NO_VALUE
} from "./chunk-MD3NMZMT.js";

// src/report/history/ratings.ts
var whole = (rating) => String(Math.round(rating));
var COLUMNS = [
  { title: "Setup", cell: (row) => `${nameWithModel(row)}${row.tooLittleData ? ` ${THIN_MARK}` : ""}` },
  { title: "Races", align: "right", cell: ({ races }) => String(races) },
  { title: "Elo", align: "right", cell: ({ elo }) => whole(elo) },
  {
    title: "Bradley-Terry (95%)",
    align: "right",
    cell: ({ bradleyTerry: fit }) => fit === null ? NO_VALUE : `${whole(fit.rating)} (${formatInterval(fit.interval, whole)})`
  }
];
function renderRatings(rows, format) {
  return renderSheet(ratingsSheet(rows), format);
}
function ratingsSheet(rows) {
  const notes = [
    rows.some((row) => row.tooLittleData) && `${THIN_MARK} Too little data: fewer than ${ENOUGH_RACES} races against a rival.`,
    "Elo follows recent results. Bradley-Terry weighs all races alike, whatever their order."
  ];
  return { columns: COLUMNS, rows, notes };
}

export {
  renderRatings,
  ratingsSheet
};
