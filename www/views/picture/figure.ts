import type { Figure, Shape } from "../../generated/scenes";
import { fillColour, generatorColour } from "../palette";
import { arrowhead, boxPaint, DIM_OPACITY, isLit, type Item, type Mark } from "./marks";

function marksOf({ form, tone, ...shape }: Shape): Mark[] {
  const colour = shape.colour === null ? undefined : generatorColour(shape.colour);
  const fill = shape.fill === null ? undefined : fillColour(shape.fill);
  const ink = isLit(tone) ? tone : colour;
  switch (form.kind) {
    case "rectangle": {
      const at: [number, number] = [form.x + form.width / 2, form.y + form.height / 2];
      const box: Mark = {
        kind: "box",
        at,
        size: [form.width, form.height],
        radius: 0,
        ...boxPaint(tone, fill, colour),
      };
      const [text = "", small] = form.text.split("\n");
      if (small === undefined) return text === "" ? [box] : [box, { kind: "text", at, text, size: 16 }];
      return [
        box,
        { kind: "text", at: [at[0], at[1] - 8], text, size: 16 },
        { kind: "text", at: [at[0], at[1] + 11], text: small, size: 12.5, colour: "muted" },
      ];
    }
    case "path": {
      const { points } = form;
      const width = isLit(tone) ? 3.2 : colour ? 2.2 : 1.3;
      const line: Mark = {
        kind: "path",
        points,
        stroke: ink ?? "line",
        fill,
        width,
        dashes: form.dashed ? [5, 4] : [],
      };
      const [before, tip] = points.slice(-2);
      return form.arrow && before && tip ? [line, arrowhead(before, tip, ink ?? "line")] : [line];
    }
    case "dot":
      return [
        {
          kind: "box",
          at: [form.x, form.y],
          size: [form.radius * 2, form.radius * 2],
          radius: form.radius,
          ...(fill || isLit(tone) ? boxPaint(tone, fill, colour) : { fill: colour ?? "ink" }),
        },
      ];
    case "label":
      return [
        {
          kind: "text",
          at: [form.x, form.y],
          text: form.text,
          size: form.small ? 12.5 : 16,
          anchor: form.anchor,
          colour: ink ?? (form.small ? "muted" : "ink"),
        },
      ];
  }
}

export function figureItems(figure: Figure): Item[] {
  return figure.shapes.map((shape, index) => ({
    key: `shape${index}`,
    marks: marksOf(shape),
    tone: shape.tone,
    action: shape.tone === "hidden" ? null : shape.action,
    name: shape.action && "text" in shape.form ? shape.form.text : undefined,
    opacity: { dim: DIM_OPACITY, hidden: 0 }[shape.tone as string],
  }));
}
