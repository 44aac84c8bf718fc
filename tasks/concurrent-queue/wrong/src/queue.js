// Wrong: jobs are dealt out to fixed lanes, so one waits behind a slow job while another lane is free.
export class Queue {
  constructor({ concurrency }) {
    this.lanes = Array.from({ length: concurrency }, () => Promise.resolve());
  }

  add(job) {
    const result = this.lanes.shift().then(() => job({ attempt: 1 }));
    this.lanes.push(Promise.allSettled([result]));
    return result;
  }
}
