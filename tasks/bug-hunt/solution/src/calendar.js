import { gaps, overlaps } from './spans.js';
import { formatTime, parseTime } from './time.js';

const OPENING_HOURS = { start: 8 * 60, end: 18 * 60 };

export class Calendar {
  #bookings = [];
  #lastId = 0;

  /**
   * Books a room, at any time of day, and returns an id that no other booking here has ever had.
   * Throws if the booking does not end after it starts, or if the room is taken.
   */
  book(room, from, to) {
    const span = { start: parseTime(from), end: parseTime(to) };
    if (span.start >= span.end) throw new RangeError('A booking must end after it starts');
    if (this.#spans(room).some((other) => overlaps(span, other))) throw new Error(`${room} is taken`);
    const id = ++this.#lastId;
    this.#bookings.push({ id, room, span });
    return id;
  }

  /** Cancels a booking, and returns whether there was one. An unknown id changes nothing. */
  cancel(id) {
    const index = this.#bookings.findIndex((booking) => booking.id === id);
    if (index !== -1) this.#bookings.splice(index, 1);
    return index !== -1;
  }

  /** The earliest time at which the room is free for `minutes` within opening hours, or null. */
  firstFree(room, minutes) {
    const gap = gaps(this.#spans(room), OPENING_HOURS).find(({ start, end }) => end - start >= minutes);
    return gap ? formatTime(gap.start) : null;
  }

  #spans(room) {
    return this.#bookings.filter((booking) => booking.room === room).map(({ span }) => span);
  }
}
