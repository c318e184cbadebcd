import type { Work } from "../../../functions/cells/declaration";
import type { Model } from "../../../functions/notation/model";
import type { Exhibit } from "../../blocks/exhibit";
import { curvatureOf } from "./curvature";
import type { BehaviourForm } from "./form";
import { lawsOf } from "./laws";
import { serviceOf } from "./service";

export const TOPICS = {
  laws: { label: "Design laws", sheet: "Laws" },
  curvature: { label: "Moment-curvature", sheet: "Moment-curvature" },
  service: { label: "Service stresses", sheet: "Service" },
} as const;

export type Topic = keyof typeof TOPICS;

export const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

const IN_TITLE = ["N", "Mx", "My", "angle"];

export function* exhibitOf(model: Model, topic: Topic, form: BehaviourForm): Work<Exhibit> {
  if (topic === "laws") return lawsOf(model);
  const exhibit = yield* topic === "curvature" ? curvatureOf(model, form.curvature) : serviceOf(model, form.service);
  const settings = Object.entries(form[topic]).filter(
    ([name, value]) => !IN_TITLE.includes(name) && value !== "" && !Number.isNaN(value),
  );
  return { ...exhibit, settings: settings.map((setting) => setting.join("=")).join("; ") };
}
