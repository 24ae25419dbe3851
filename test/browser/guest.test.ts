import { expect, test } from 'vitest';
import { useBrowser } from './harness.ts';
import { openProbedPage } from './sighting.ts';

const browser = useBrowser();

/** A host with `createPanel()`, whose panel has every layer on and is never added to the page. */
async function openHost() {
  const page = await openProbedPage(browser);
  await page.evaluate(async () => {
    window.census = (await load('/test/browser/pages/census.ts')).startCensus();
    await load('/plugin/index.ts');
    const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
    window.ship = new Cesium.Entity({ position: Cesium.Cartesian3.fromDegrees(-5, 36) });
    window.next = (panel, type) =>
      new Promise((resolve) =>
        panel.addEventListener(`seaduct-${type}`, ({ detail }) => resolve(detail), { once: true }),
      );
    window.createPanel = () => {
      const panel = document.createElement('seaduct-panel');
      const { antenna, coverage, weather, view } = panel.scenario;
      panel.scenario = {
        ...panel.scenario,
        position: at(36, -5),
        antenna: { ...antenna, frequencyMHz: 1000, beamwidthDeg: 2 },
        coverage: { ...coverage, rangeM: 18_520, ceilingM: 100 },
        weather: { ...weather, stations: [{ position: at(36.1, -5.1), windSpeedMps: 5, ductHeightM: 14 }] },
        view: { ...view, footprint: true },
      };
      panel.contacts = [{ id: 'ferry', position: at(35.95, -5.1), heightM: 15, crossSectionM2: 5000 }];
      return panel;
    };
    window.show = async (viewer) => {
      window.panel = createPanel();
      panel.attach(viewer, Cesium);
      panel.frame();
      await next(panel, 'result');
      await probe.settle(viewer);
    };
    window.hostDraws = () =>
      new Promise((resolve) => {
        const stop = viewer.scene.postRender.addEventListener(() => (stop(), resolve(true)));
        viewer.scene.requestRender();
      });
  });
  return page;
}

/** The browser's own count of DOM nodes and listeners, attached or not. */
async function domCounters(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { nodes, jsEventListeners };
}

test('50 rounds of attach and detach leave nothing behind', async () => {
  const page = await openHost();
  // Cesium keeps a few things for good once anything has used them, such as the billboards' indices.
  const before = await page.evaluate(async () => {
    Object.assign(viewer.canvas.style, { width: '120px', height: '80px' });
    await show(viewer);
    panel.detach();
    await probe.settle(viewer);
    window.forgotten = new WeakRef(panel);
    window.panel = null;
    return { alive: census.count(viewer), made: { ...census.made } };
  });
  expect(before.alive).toMatchObject({ Worker: 0, primitives: 0, cursor: '' });
  const domBefore = await domCounters(page);

  const made = await page.evaluate(async () => {
    await show(viewer);
    for (let round = 0; round < 50; round++) {
      panel.attach(viewer, Cesium);
      panel.follow(ship);
      void panel.place();
      // Layers start one to a frame. Some rounds end before all are there.
      for (let frame = round % 5 === 0 ? round / 5 : 10; frame > 0; frame--) {
        viewer.scene.requestRender();
        viewer.render();
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (round % 7 !== 3) panel.detach();
    }
    await probe.settle(viewer);
    window.forgotten = new WeakRef(panel);
    window.panel = null;
    return census.made;
  });
  for (const kind of ['Texture', 'Buffer', 'VertexArray', 'Worker'])
    expect(made[kind] - before.made[kind], kind).toBeGreaterThanOrEqual(40);
  await expect
    .poll(() => page.evaluate(() => census.count(viewer)), { timeout: 10_000 })
    .toEqual(before.alive);
  const domAfter = await domCounters(page);
  expect(domAfter.jsEventListeners).toBe(domBefore.jsEventListeners);
  // Cesium still refers to the canvases behind the last frame's textures: three for the footprint,
  // and two for each curtain. Anything left by every round would count 50.
  expect(domAfter.nodes - domBefore.nodes).toBeLessThanOrEqual(3 + 2 * 4);
  expect(await page.evaluate(() => forgotten.deref() === undefined)).toBe(true);
});

test('a host drives a panel that is not in the page: places by touch, and gets the answer', async () => {
  const page = await openHost();
  await expect(page.evaluate(() => createPanel().place())).rejects.toThrow('call attach');
  await page.evaluate(async () => {
    await show(viewer);
    const cancelling = new AbortController();
    const cancelled = panel.place({ signal: cancelling.signal });
    cancelling.abort();
    await cancelled;
    window.answered = panel.place().then(() => next(panel, 'result'));
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const antennaPixel = () => page.evaluate(() => probe.pixelOf(viewer, panel.scenario.position));
  await touch('touchStart', { x: 200, y: 200 });
  await touch('touchEnd');
  const { answer, caveats, cover } = await page.evaluate(async () => {
    const { answer, caveats, paths } = await answered;
    return { answer, caveats, cover: paths[1].cover };
  });
  expect(await antennaPixel()).toEqual({ x: expect.closeTo(200, 0), y: expect.closeTo(200, 0) });
  expect(answer).toMatch(/^Your 1 GHz radar sees a ship/);
  expect(answer).toContain(cover.text);
  expect(Math.abs(cover.rangeM / 1852 - Number(/[\d.]+/.exec(cover.text)[0]))).toBeLessThan(0.51);
  expect(caveats.join()).toContain('assumes neutral air');

  await page.evaluate(() => (viewer.canvas.style.touchAction = 'none'));
  await touch('touchStart', { x: 200, y: 200 });
  for (const x of [220, 240]) await touch('touchMove', { x, y: 200 });
  await touch('touchEnd');
  await expect.poll(antennaPixel).toEqual({ x: expect.closeTo(240, 0), y: expect.closeTo(200, 0) });

  const [aloft, rangeM] = await page.evaluate(async () => {
    panel.scenario = { ...panel.scenario, target: { ...panel.scenario.target, heightM: 500 } };
    const { answer, paths } = await next(panel, 'result');
    return [answer, paths[0].cover.rangeM];
  });
  // Above the ceiling, and still answered.
  expect(aloft).toMatch(new RegExp(`an aircraft .* at 500 m out to ${Math.round(rangeM / 1852)} NM`));
});

test('in a shadow root, a Viewer keeps its selection and camera, and may be destroyed first', async () => {
  const page = await openHost();
  const pixel = await page.evaluate(async () => {
    const container = viewer.container;
    viewer.destroy();
    const root = container.attachShadow({ mode: 'open' });
    const off = 'animation timeline baseLayerPicker geocoder homeButton infoBox sceneModePicker baseLayer'
      .concat(' navigationHelpButton fullscreenButton selectionIndicator skyBox skyAtmosphere')
      .split(' ');
    window.viewer = new Cesium.Viewer(root.appendChild(document.createElement('div')), {
      ...Object.fromEntries(off.map((name) => [name, false])),
      msaaSamples: 1,
      requestRenderMode: true,
      creditContainer: document.createElement('div'),
    });
    Object.assign(viewer.canvas.style, { display: 'block', width: '480px', height: '320px' });
    viewer.cesiumWidget.resize();
    await show(viewer);
    root.append(panel);
    // Under the contact's ring, and on the footprint.
    const position = Cesium.Cartesian3.fromDegrees(-5.1, 35.95, 50);
    viewer.entities.add({ id: 'ferry', position, point: { pixelSize: 12 } });
    await probe.settle(viewer);
    await hostDraws();
    window.cameraAt = () => viewer.camera.positionWC.toString();
    return probe.pixelOf(viewer, panel.contacts[0].position, 50);
  });
  const camera = await page.evaluate(() => cameraAt());
  await page.mouse.click(pixel.x, pixel.y);
  await page.waitForFunction(() => viewer.selectedEntity?.id === 'ferry');
  await page.mouse.click(pixel.x + 40, pixel.y);
  await page.waitForFunction(() => viewer.selectedEntity === undefined);
  expect(await page.evaluate(() => cameraAt())).toBe(camera);
  await page.mouse.wheel(0, 100);
  await page.waitForFunction((camera) => cameraAt() !== camera, camera);

  await page.evaluate(async () => {
    panel.follow(ship);
    const placing = panel.place();
    viewer.destroy();
    await placing;
  });
  await page.getByRole('button', { name: 'Place', disabled: true }).waitFor();
  await expect(page.evaluate(() => panel.attach(viewer, Cesium))).rejects.toThrow('destroyed viewer');
  const workers = await page.evaluate(async () => {
    panel.scenario = { ...panel.scenario, weather: { ...panel.scenario.weather, stations: [] } };
    await next(panel, 'result');
    panel.frame();
    panel.remove();
    return census.alive.Worker.size;
  });
  expect(workers).toBe(0);
});

test('no failure of ours stops the host’s rendering', async () => {
  const page = await openHost();
  const outcomes = await page.evaluate(async () => {
    Object.assign(viewer.canvas.style, { width: '120px', height: '80px' });
    const outcomes = [];
    const failWith = async (owner, name, replace, start = () => {}) => {
      const panel = createPanel();
      const original = owner[name];
      owner[name] = replace(original);
      const failed = next(panel, 'error');
      panel.attach(viewer, Cesium);
      panel.frame();
      start(panel);
      const { message } = await failed;
      outcomes.push([message.split(':')[0], await hostDraws()]);
      owner[name] = original;
      panel.detach();
    };
    const throwing = () => () => {
      throw new Error('Out of order');
    };
    // A graphics driver that refuses one of our shaders.
    for (const mark of ['seaductCell', 'dashPx']) {
      const refuse = (original) =>
        function (shader, source) {
          original.call(this, shader, source.includes(mark) ? `${source} refused` : source);
        };
      await failWith(WebGL2RenderingContext.prototype, 'shaderSource', refuse);
    }
    await failWith(CanvasRenderingContext2D.prototype, 'fillText', throwing);
    await failWith(ship.position, 'getValue', throwing, (panel) => panel.follow(ship));
    return outcomes;
  });
  expect(outcomes).toEqual([
    ['The curtains could not be drawn', true],
    ['The curtains could not be drawn', true],
    ['The curtains could not be drawn', true],
    ['The antenna stopped following the map’s ship', true],
  ]);
  expect(browser.takeProblems().filter((problem) => !problem.includes('[Cesium WebGL]'))).toEqual([]);
});
