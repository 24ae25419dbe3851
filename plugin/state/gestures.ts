const STARTS = ['pointerdown', 'keydown'];
const ENDS = ['pointerup', 'pointercancel', 'keyup'];
/** These belong to the drag in which they are pressed. */
const WITHIN = ['Escape', 'Shift', 'Control', 'Alt', 'Meta'];

/** Tells one drag, or one held key, from the next. It watches the window, since drags also cross the globe. */
export class Gestures {
  #start?: Event;
  #end?: Event;

  /** The same object throughout a gesture, the handling of its release included. */
  get current(): object | undefined {
    return this.#end?.eventPhase === Event.NONE ? undefined : this.#start;
  }

  watch(on: boolean): void {
    for (const type of [...STARTS, ...ENDS]) {
      if (on) window.addEventListener(type, this, { capture: true, passive: true });
      else window.removeEventListener(type, this, { capture: true });
    }
    if (!on) this.#start = this.#end = undefined;
  }

  handleEvent(event: Event): void {
    const { key, repeat } = event as KeyboardEvent;
    if (repeat || WITHIN.includes(key)) return;
    if (ENDS.includes(event.type)) this.#end = event;
    else [this.#start, this.#end] = [event, undefined];
  }
}
