import { VIEWS, type ViewName } from "../generated/catalogue";
import { automata } from "./automata";
import { inverse } from "./inverse";
import type { Lab, View } from "./lab";
import { presentations } from "./presentations";
import { thompson } from "./thompson";

export const labs: Lab[] = [presentations, inverse, automata, thompson].map((lab) => ({
  ...lab,
  views: VIEWS[lab.id].filter((view) => view.title !== undefined),
}));

export function findLab(id: string): Lab {
  return labs.find((lab) => lab.id === id) ?? (labs[0] as Lab);
}

export function findView(lab: Lab, id: string): View | undefined {
  return lab.views.find((view) => view.id === id);
}

export function firstView(lab: Lab): ViewName {
  return lab.views.find((view) => view.primary)?.id ?? "reading";
}
