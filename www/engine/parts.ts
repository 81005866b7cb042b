import { type LabName, type Part, VIEWS } from "../generated/catalogue";

/** A part of the engine that has a view: `loaded` if that will do, and else the view's own. */
export function partFor(lab: string, view: string, loaded?: Part): Part {
  const views = Object.hasOwn(VIEWS, lab) ? VIEWS[lab as LabName] : [];
  const parts = views.find(({ id }) => id === view)?.parts ?? [];
  if (loaded === "monoidlab" || (loaded && parts.includes(loaded))) return loaded;
  return parts[0] ?? "monoidlab";
}
