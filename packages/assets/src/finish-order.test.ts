import sharp from "sharp";
import { expect, test } from "vitest";
import { readAbout } from "./encode/read-about.ts";
import { finishOrder } from "./finish-order.ts";
import { joinChunks, splitChunks } from "./png/chunks.ts";
import { BLUE, CLEAR, decoded, draw, GREEN, orderOf, pixelAt, RED, WHITE } from "./testing/pictures.ts";

const square = (color, side) =>
  draw(16, 16, (x, y) => (x >= 4 && x < 4 + side && y >= 4 && y < 4 + side ? color : WHITE));

test("each source is stepped by itself, named after the output, and exported", async () => {
  const pipeline = { steps: [{ type: "remove-background" }, { type: "trim" }], exports: [{ type: "web" }] };
  const { files, warnings } = await finishOrder(await orderOf([square(RED, 6), square(BLUE, 3)], pipeline));
  const assets = files.filter(({ role }) => role === "asset");
  expect(assets.map(({ path }) => path)).toEqual(["key.png", "key.2.png"]);
  expect(await Promise.all(assets.map(({ bytes }) => decoded(bytes)))).toEqual([
    draw(6, 6, () => RED),
    draw(3, 3, () => BLUE),
  ]);
  expect(await readAbout(assets[1].bytes)).toMatchObject({ name: "Gold Key", template: "icons", width: 3 });
  expect(await decoded(files.find(({ path }) => path === "web/gold_key_2.png").bytes)).toEqual(draw(1, 1, () => BLUE));
  expect(warnings).toEqual([]);
});

test("a target crops a scene, but shows a cut-out whole", async () => {
  const scene = draw(12, 4, (x) => [RED, GREEN, BLUE][x >> 2]);
  const cutOut = draw(12, 4, (x, y) => (y === 0 ? CLEAR : x < 4 ? RED : BLUE));
  const { files } = await finishOrder(await orderOf([scene, cutOut], {}, { target: { width: 12, height: 12 } }));
  const [cropped, whole] = await Promise.all(files.map(({ bytes }) => decoded(bytes)));
  expect(cropped).toEqual(draw(12, 12, () => GREEN));
  expect([pixelAt(whole, 0, 0), pixelAt(whole, 0, 6), pixelAt(whole, 11, 6)]).toEqual([CLEAR, RED, BLUE]);
  await expect(finishOrder(await orderOf([scene], {}, { target: { width: 9000, height: 9000 } }))).rejects.toThrow(
    "limit",
  );
});

test.each(["strip", "embed"])("%s passes on nothing of ComfyUI's workflow", async (metadata) => {
  const order = await orderOf([square(RED, 6)], { metadata, exports: [{ type: "web" }] });
  const [header, ...rest] = splitChunks(order.sources[0]).slice(0, -1);
  const source = joinChunks([header, { type: "tEXt", data: Buffer.from("workflow\0{}") }, ...rest]);
  const { files } = await finishOrder({ ...order, sources: [source] });
  const types = ["IHDR", ...(metadata === "embed" ? ["iTXt"] : []), "IDAT", "IEND"];
  expect(files.map(({ bytes }) => splitChunks(bytes).map(({ type }) => type))).toEqual(Array(4).fill(types));
});

test("an animation gives its first frame, with a warning", async () => {
  const order = await orderOf([square(RED, 6), square(BLUE, 6)], {});
  const source = await sharp(order.sources, { join: { animated: true } })
    .webp({ lossless: true })
    .toBuffer();
  const { files, warnings } = await finishOrder({ ...order, sources: [source] });
  expect(await decoded(files[0].bytes)).toEqual(square(RED, 6));
  expect(warnings).toEqual([expect.stringContaining("only its first frame")]);
});

test("sources that are kept are judged at their own size, and not encoded", async () => {
  const order = await orderOf([square(RED, 6)], {}, { keepsSources: true, gates: [{ type: "size", maxBytes: 1000 }] });
  const { files, verdicts } = await finishOrder({
    ...order,
    sources: [Buffer.concat([order.sources[0], Buffer.alloc(1000)])],
  });
  expect(files).toEqual([]);
  expect(verdicts).toMatchObject([{ gate: "size", passed: false, value: order.sources[0].length + 1000 }]);
});

test("a name that looks like XMP is read back as text", async () => {
  const { files } = await finishOrder(await orderOf([square(RED, 6)], {}, { name: "a gesso:run=" }));
  expect(await readAbout(files[0].bytes)).toMatchObject({ name: "a gesso:run=", run: "r1" });
});

test.each(["猫", "class"])("the second picture of %s is named alike in every export", async (name) => {
  const pipeline = { exports: [{ type: "web" }, { type: "unity" }] };
  const { files } = await finishOrder(await orderOf([square(RED, 6), square(BLUE, 6)], pipeline, { name }));
  const stems = (ending) => files.flatMap(({ path }) => (path.endsWith(ending) ? path.split(/[/@.]/)[1] : []));
  expect(stems(".unitypackage")).toEqual(stems("@2x.png"));
});

test("a batch's verdicts are numbered, and an export that enlarges it warns once", async () => {
  const pipeline = { steps: [{ type: "trim" }], exports: [{ type: "web", size: 4 }] };
  const gates = [{ type: "size", width: 3 }];
  const { verdicts, warnings } = await finishOrder(
    await orderOf([square(RED, 6), square(BLUE, 3)], pipeline, { gates }),
  );
  expect(verdicts).toMatchObject([
    { index: 0, passed: false },
    { index: 1, passed: true },
  ]);
  expect(warnings).toHaveLength(1);
});

test("an export holds a sheet's frames to the limit together", async () => {
  const pipeline = { frames: { grid: { columns: 4, rows: 4 }, animations: [] }, exports: [{ type: "web", size: 10 }] };
  const order = await orderOf([draw(4, 4, (x, y) => [x * 80, y * 80, 0])], pipeline, { maxPixels: 1000 });
  await expect(finishOrder(order)).rejects.toThrow("each of 16 frames");
});
