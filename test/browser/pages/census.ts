// Runs in the globe page: counts what is alive, at the browser's own functions.
export function startCensus() {
  const alive = {};
  const made = {};
  const tally = (kind) => {
    const things = (alive[kind] = new Set());
    made[kind] = 0;
    return {
      add: (thing) => (made[kind]++, things.add(thing), thing),
      remove: (thing) => things.delete(thing),
    };
  };
  const wrap = (owner, name, around) => {
    const original = owner[name];
    owner[name] = function (...args) {
      return around((...passed) => original.apply(this, passed), args, this);
    };
  };

  for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Framebuffer']) {
    const { add, remove } = tally(kind);
    wrap(WebGL2RenderingContext.prototype, `create${kind}`, (create) => add(create()));
    wrap(WebGL2RenderingContext.prototype, `delete${kind}`, (drop, [each]) => (remove(each), drop(each)));
  }

  const workers = tally('Worker');
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      if (options?.name === 'seaduct solver') workers.add(this);
    }
    terminate() {
      workers.remove(this);
      super.terminate();
    }
  };

  const timers = tally('Timer');
  wrap(window, 'setTimeout', (set, [run, delayMs]) => {
    const id = timers.add(set(() => (timers.remove(id), run()), delayMs));
    return id;
  });
  wrap(window, 'setInterval', (set, args) => timers.add(set(...args)));
  for (const name of ['clearTimeout', 'clearInterval'])
    wrap(window, name, (clear, [id]) => (timers.remove(id), clear(id)));

  return {
    alive,
    made,
    count({ scene, clock, camera }) {
      const events = [scene, scene.globe, clock, camera]
        .flatMap((owner) => Object.values(owner))
        .filter((each) => each instanceof Cesium.Event);
      return {
        ...Object.fromEntries(Object.entries(alive).map(([kind, things]) => [kind, things.size])),
        primitives: scene.primitives.length + scene.groundPrimitives.length,
        cesiumListeners: events.reduce((sum, event) => sum + event.numberOfListeners, 0),
        elements: document.querySelectorAll('*').length,
        cursor: scene.canvas.style.cursor,
      };
    },
  };
}
