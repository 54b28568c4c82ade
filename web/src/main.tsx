import { effect } from "@preact/signals";
import { render } from "preact";
import { Workbench } from "./bench/Workbench";
import { dropping } from "./parts/FileButton";
import { Notice } from "./parts/Notice";
import { Start } from "./start/Start";
import { followAddress } from "./state/address";
import { openFile } from "./state/files";
import { language, t } from "./state/language";
import { followTask } from "./state/task";
import { workId } from "./state/work";
import "./styles/index.css";

function Page() {
  return (
    <div {...dropping(openFile)}>
      {workId.value === null ? <Start /> : <Workbench key={workId.value} />}
      <Notice />
    </div>
  );
}

effect(() => {
  document.documentElement.lang = language.value;
  document.title = t("title");
});
followAddress();
followTask();
const root = document.getElementById("page");
if (root) render(<Page />, root);
