import { arrived } from "../engine/module";
import { t } from "../state/language";
import { engineFaults } from "../state/task";
import { Faults } from "./Faults";

/** Stands in for what needs the engine, until that has loaded. */
export function Waiting() {
  if (engineFaults.value.length > 0) return <Faults faults={engineFaults.value} />;
  const share = arrived.value;
  return (
    <label class="waiting">
      {t("loading")}
      {share > 0 && share < 1 ? <progress value={share} /> : <progress />}
    </label>
  );
}
