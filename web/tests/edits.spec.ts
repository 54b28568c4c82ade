// The forms' changes to a task's text. These need no browser.

import { expect, test } from "@playwright/test";
import type { Inherited } from "../src/engine/protocol";
import { effective } from "../src/task/course";
import { Editor } from "../src/task/edits";
import { at } from "../src/task/tree";
import type { TreeMap } from "../src/task/tree";
import { parsed, typedValue } from "../src/task/yaml";

function changed(text: string, make: (editor: Editor) => void, course: Inherited | null = null): string {
  const editor = new Editor(text, course);
  make(editor);
  return editor.text();
}

const COURSE: Inherited = {
  settings: { title: { city: "Київ" } },
  problems: [
    {
      name: "one",
      fields: {
        kind: "beam",
        allow: { normal: "1", shear: "2" },
        section: { shape: "ring", inner: "3" },
        beam: [{ span: "a" }, { force: "F" }],
      },
    },
  ],
  wholeMaps: ["section"],
};

test("untouched lines keep their comments, spaces, zeros and decimal commas", () => {
  const text =
    "# top\ncipher: 007      # mine\nlist:\n  - hinge:\n  - {span: 1 m, at: 2 m}\n  - span: 0,5 м    # half\nx: 1\n";
  expect(changed(text, (editor) => editor.set(["x"], "2"))).toBe(text.replace("x: 1", "x: 2"));
});

test("a decimal comma in braces is one value, as it is for the engine", () => {
  expect(parsed("- {span: 0,2 м, at: [M1,2a]}")?.tree).toEqual([{ span: "0,2 м", at: ["M1", "2a"] }]);
  expect(typedValue("[0, 1,5 кН/м]")).toEqual(["0", "1,5 кН/м"]);
});

test("any text is read back as it was typed", () => {
  for (const typed of ["*a", "a: b", "№ #3", "null", "- 1", "[", "'", "a\nb", "1,5"]) {
    for (const text of ["m: {k: 1}", "m:\n  k: 1"]) {
      expect(parsed(changed(text, (editor) => editor.set(["m", "k"], typed)))?.tree).toEqual({
        m: { k: typed },
      });
    }
  }
});

test("what is removed leaves its comments, and takes an emptied map with it", () => {
  const text = changed("# a\nallow:   # b\n  # c\n  normal: 1 # d\nx: 1\n", (editor) =>
    editor.remove(["allow", "normal"]),
  );
  expect(parsed(text)?.tree).toEqual({ x: "1" });
  expect(text.match(/# \w/g)?.sort()).toEqual(["# a", "# b", "# c", "# d"]);
});

test("a change through an alias leaves its anchor alone", () => {
  const text = changed("a: &m {k: 1, l: 2}\nb: *m\n", (editor) => editor.set(["b", "k"], "3"));
  expect(parsed(text)?.tree).toEqual({ a: { k: "1", l: "2" }, b: { k: "3", l: "2" } });
});

test("a key is found however it was typed, but d is not D", () => {
  const text = changed("Twist-Rate: 1\ngiven: {D: 1}\n", (editor) => {
    editor.set(["twist_rate"], "2");
    editor.set(["given", "d"], "3");
  });
  expect(parsed(text)?.tree).toEqual({ "Twist-Rate": "2", given: { D: "1", d: "3" } });
});

test("a course's task gets the least that says the change", () => {
  const text = changed(
    "course: c\n",
    (editor) => {
      editor.remove(["problems", 0, "allow", "shear"]);
      editor.set(["problems", 0, "section", "inner"], "4");
      editor.set(["problems", 0, "beam", 0, "span"], "2a");
      editor.set(["title", "group"], "G");
    },
    COURSE,
  );
  const own = parsed(text)?.tree as TreeMap;
  const section = { shape: "ring", inner: "4" };
  const beam = [{ span: "2a" }, { force: "F" }];
  expect(own).toEqual({
    course: "c",
    title: { group: "G" },
    problems: [{ from: "one", allow: { shear: null }, section, beam }],
  });
  expect(at(effective(own, COURSE), ["problems", 0, "allow"])).toEqual({ normal: "1" });
  expect(at(effective(own, COURSE), ["title"])).toEqual({ city: "Київ", group: "G" });
});
