import { Download } from "lucide-preact";
import type { Mark, Reply } from "../engine/protocol";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { download } from "../state/files";
import { capitalised, t } from "../state/language";
import { tolerance } from "./jobs";

const TOLERANCES = ["0.5%", "1%", "2%", "3%", "5%", "10%"];

function Remarks({ mark: { remark, wrong } }: { mark: Mark }) {
  if (wrong.length === 0) return <>{capitalised(remark)}</>;
  return (
    <details>
      <summary>{capitalised(remark)}</summary>
      <ul>
        {wrong.map(({ name, label, typed, expected, slip }) => (
          <li>
            {t("wrong-answer", { name, label, typed: typed || "—", expected })}
            {slip && <span class="wrong">{capitalised(slip)}</span>}
          </li>
        ))}
      </ul>
    </details>
  );
}

export function Marks({ reply: { value, faults, files } }: { reply: Reply<Mark[]> }) {
  const workbook = files[0];
  return (
    <>
      <Faults faults={faults} />
      {value && (
        <div class="table" tabIndex={0} role="region" aria-label={t("marks")}>
          <table>
            <thead>
              <tr>
                <th>{t("student")}</th>
                <th>{t("score")}</th>
                <th>{t("remarks")}</th>
              </tr>
            </thead>
            <tbody>
              {value.map((mark) => (
                <tr>
                  <td>
                    {mark.student} <span class="aside">{mark.cipher}</span>
                  </td>
                  <td class={mark.all > 0 && mark.right === mark.all ? "score full" : "score"}>
                    {mark.right}/{mark.all}
                  </td>
                  <td>
                    <Remarks mark={mark} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div class="actions">
        {workbook && (
          <Button icon={Download} look="primary" onPress={() => download(workbook.name, workbook.bytes)}>
            {t("save-marks")}
          </Button>
        )}
        <label>
          {t("tolerance")}{" "}
          <select
            value={tolerance.value}
            onChange={({ currentTarget }) => (tolerance.value = currentTarget.value)}
          >
            {TOLERANCES.map((option) => (
              <option value={option}>{t("per-cent", { number: parseFloat(option) })}</option>
            ))}
          </select>
        </label>
      </div>
    </>
  );
}
