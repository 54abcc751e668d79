/** How long each side is left idle before it is measured. */
export const SETTLE_MS = 1500;

const SECONDS = 2.5;
const TITLE = 30;

/** How many frames a second one side draws while it is panned, zoomed and has a node dragged, each at one zoom. */
export async function frameRates(side, { nodes }, zoom) {
  const { page } = side;
  const middle = (axis) =>
    (Math.min(...nodes.map(({ pos }) => pos[axis])) +
      Math.max(...nodes.map(({ pos, size }) => pos[axis] + size[axis]))) /
    2;
  const centre = { x: middle(0), y: middle(1) };
  const distance = ({ pos }) => Math.hypot(pos[0] - centre.x, pos[1] - centre.y);
  const node = nodes.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest));
  const rates = [];
  for (const action of ["pan", "zoom", "drag"]) {
    await side.look(centre, zoom);
    const before = await side.camera();
    const at = {
      x: before.x + (node.pos[0] + node.size[0] / 2) * before.zoom,
      y: before.y + (node.pos[1] - TITLE / 2) * before.zoom,
    };
    const button = { pan: "middle", drag: "left" }[action];
    await page.mouse.move(at.x, at.y);
    if (button) await page.mouse.down({ button });
    const rate = await page.evaluate(`(${DRIVE})(${JSON.stringify({ action, at, seconds: SECONDS })})`);
    const after = await side.camera();
    if (button) {
      await page.mouse.move(at.x + 60, at.y + 40);
      await page.mouse.up({ button });
    }
    const hasMoved = after.x !== before.x || after.zoom !== before.zoom;
    if (action === "drag" ? hasMoved || !(await side.putBack(node)) : !hasMoved) {
      throw new Error(`${side.name} did not ${action} at a zoom of ${zoom}, so its frames would say nothing.`);
    }
    rates.push({ action, zoom, rate });
  }
  return rates;
}

/**
 * Runs in the page, and sends one event in each frame. The pointer goes round a circle 600 pixels across, once every two
 * seconds, and the wheel goes six notches in and six out, a tenth of the zoom each.
 */
const DRIVE = `async ({ action, at, seconds }) => {
  const target = document.elementFromPoint(at.x, at.y);
  const start = await new Promise(requestAnimationFrame);
  let [frames, now] = [0, start];
  while (now - start < seconds * 1000 || frames % 12 === 0) {
    const angle = ((now - start) / 1000) * Math.PI + 0.1;
    const from = { bubbles: true, cancelable: true, view: window, clientX: at.x, clientY: at.y };
    if (action === "zoom") {
      const deltaY = frames % 12 < 6 ? -69 : 69;
      (target.isConnected ? target : document.elementFromPoint(at.x, at.y)).dispatchEvent(new WheelEvent("wheel", { ...from, deltaY }));
    } else {
      const [clientX, clientY] = [Math.round(at.x + 300 * Math.sin(angle)), Math.round(at.y + 150 * (1 - Math.cos(angle)))];
      const move = { ...from, clientX, clientY, button: -1, buttons: action === "pan" ? 4 : 1 };
      target.dispatchEvent(new PointerEvent("pointermove", { ...move, pointerId: 1, pointerType: "mouse", isPrimary: true }));
      target.dispatchEvent(new MouseEvent("mousemove", move));
    }
    now = await new Promise(requestAnimationFrame);
    frames++;
  }
  return (frames * 1000) / (now - start);
}`;
