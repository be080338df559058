// A place on the page for a long job: its progress, a button that cancels it, and its answer or fault.

import { $, say, show, word } from "./dom.js";
import { job } from "./server.js";

export class Task {
  /** `basis` tells what an answer rests on. The answer is marked as outdated once that differs. */
  constructor(id, basis = () => "") {
    this.element = $(`#${id}`);
    this.answer = $(".answer", this.element);
    this.progress = $(".progress", this.element);
    this.basis = basis;
    $("button", this.progress).addEventListener("click", () => this.cancel());
  }

  /** `work` gets `job` and the signal of cancellation. Gives what it returns, or nothing if it fails. */
  async run(work, { keep = false, label = word("working") } = {}) {
    keep ? this.cancel() : this.clear();
    const { signal } = (this.controller = new AbortController());
    if (!keep) this.restsOn = this.basis();
    this.report({ label });
    this.progress.hidden = false;
    say($(".fault", this.element), "");
    try {
      const reply = await work((kind, body) => job(kind, body, signal, (news) => this.report(news)), signal);
      if (signal.aborted) return undefined;
      if (reply?.html && !keep) show(this.answer, reply.html);
      return reply;
    } catch (error) {
      if (!signal.aborted) say($(".fault", this.element), error.message);
      return undefined;
    } finally {
      if (!signal.aborted) {
        this.progress.hidden = true;
        this.review();
      }
    }
  }

  report({ label, share }) {
    if (label) $("span", this.progress).textContent = `${label}…`;
    const bar = $("progress", this.progress);
    share ? (bar.value = share) : bar.removeAttribute("value");
  }

  cancel() {
    this.controller?.abort();
    this.progress.hidden = true;
  }

  clear() {
    this.cancel();
    show(this.answer, "");
    say($(".fault", this.element), "");
    this.review();
  }

  review() {
    const outdated = this.restsOn !== this.basis();
    if (outdated) say($(".fault", this.element), "");
    this.answer.inert = outdated && this.answer.hasChildNodes();
    $(".outdated", this.element).hidden = !this.answer.inert;
  }
}
