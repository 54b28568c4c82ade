# The page in the browser. It shows these as plain text.

## Everywhere

page-title = epure — coursework in strength of materials
page-home = epure: first screen
page-language = Language of the page
page-loading = Loading…
page-close = Close
page-cancel = Cancel
page-yes = Yes
page-no = No
page-show-place = Show
page-or-drop = or drop it here
page-engine-absent = the program could not be loaded ({ $reason }). Reload the page, or open it in a recent Chrome, Edge, Firefox or Safari
page-engine-crashed = { $template ->
        [own] the template took too much memory or failed
       *[none] the calculation failed through a fault of the program
    }, and was stopped. Your task is kept: undo the last change or make another
page-engine-endless = { $template ->
        [own] the template
       *[none] the calculation
    } did not finish in { $seconds } s, and was stopped. Your task is kept: undo the last change or make another

## The first screen

page-headline = From a cipher to a finished coursework
page-lead = Strength of materials, worked step by step: schemes to scale, every epure, and a PDF ready to print.
page-by-cipher = Your course and cipher
page-course = Course
page-cipher = Cipher
page-solve = Solve
page-saved-works = Go on with a work
page-forgotten = “{ $name }” is removed from this browser
page-bring-back = Bring back
page-from-file = A file of your own
page-from-file-about = A task that you saved or were sent, or your department’s course.
page-file-open = Open a file
page-examples = Or start from an example
page-private = Everything is worked out on this device. No name and no number is sent anywhere.
page-licences = Licences

## An example with no message here is called by its kind

page-example-beam-symbols = A beam’s displacements in letters
page-example-bar-gap = A bar with a gap
page-example-bar-own-weight = A bar under its own weight
page-example-beam-cast-iron = A cast-iron beam
page-example-beam-continuous = A continuous beam
page-example-beam-full-check = A beam’s full check
page-example-beam-oblique = Oblique bending
page-example-rods-misfit = Stresses from misfit and heat
page-example-frame-indeterminate = A frame by the force method
page-example-frame-truss = A truss
page-example-shaft-checks = A shaft’s fatigue and stiffness
page-example-torsion-indeterminate = Indeterminate shafts
page-example-torsion-sections = Torsion of bars that are not round
page-example-torsion-stepped = Stepped shafts
page-example-worksheet-torsion = Torsion by your own formulas

## Files and links

page-undo = Undo
page-redo = Redo
page-save-pdf = Save the PDF
page-figures = Figures
page-save-figures = Figures: save as SVG
page-task = Task
page-save-task = Task: save as a file
page-saved = “{ $name }” is saved
page-not-saved = Nothing is saved: there is a mistake to correct first
page-no-figures = This task has no figures
page-not-opened = “{ $name }” could not be opened
page-not-kept = This browser does not keep your work
page-not-kept-advice = its storage is full or turned off. Save the task as a file before you close the page
page-link = Link
page-link-about = The whole task is in this link, with the names on its title page.
page-link-lacks = A link carries no files. Send these with it: { $files }.
page-link-from-disk = This page was opened from a disk, so the link works only on this device. To someone else, send the task as a file.
page-copy = Copy
page-copied = Copied
page-link-broken = The link is damaged
page-link-broken-advice = it may have been cut short on the way. Ask for it again, or for the task as a file
page-work-elsewhere = That work is not in this browser. To pass a task on, use the “Link” button
page-file-missing = The task needs the file “{ $name }”.
page-file-supply = Open it
page-template-about = A department’s own look of the pages is a Typst template.
page-template-open = Open a template
page-template-used = The pages are now set by “{ $name }”
page-template-needs-task = Open a course or a task first, and then its template
page-roster-needs-task = A roster or a table of answers goes on the “Group” tab of an open course or task

## Forms

page-side-input = The task
page-side-output = Results
page-pane-data = Data
page-pane-title = Title
page-pane-text = YAML
page-pane-drawing = Epures
page-pane-pages = Pages
page-pane-group = Group
page-help-values = Type a value with its unit, or as a formula: 12 kN/m, 0.5 m, 2a.
page-problem = Problem
page-problem-of = { $number } of { $count }. { $name }
page-no-problems = No problems yet
page-add-problem = Add a problem
page-of-course = From the course: { $name }
page-add = Add
page-add-named = Add: { $name }
page-remove = Remove: { $name }
page-move-up = Move up: { $name }
page-move-down = Move down: { $name }
page-item-more = More fields: { $name }
page-more-fields = More: { $fields }
page-fewer-fields = Hide the empty fields
page-more-values = One more value: { $field }
page-fewer-values = One value fewer: { $field }
page-in-detail = In detail: { $field }
page-in-brief = In brief: { $field }
page-name = Name of a quantity
page-value-of = Value of { $name }
page-text-label = The task as YAML
page-unreadable = The form cannot show this task until its text is corrected.
page-to-text = Go to the text
page-edit-in-text = This change can be made only on the YAML tab: another part of the task refers to this one

## A course’s schemes

page-scheme-compare = Compare scheme { $scheme } with the drawing in your guide.
page-scheme-provisional = It is provisional, and the places of supports and loads may differ. Correct them below, then confirm.
page-scheme-substitute = The course lacks it, and another stands in its place. Make it match below, then confirm.
page-scheme-confirm = It matches the guide
page-scheme-confirmed = You have compared scheme { $scheme } with the guide.
page-scheme-withdraw = Not yet
page-unconfirmed = a scheme has not been compared with the guide, and the report says so
page-hint-provisional = a scheme is compared and corrected on the “Data” tab, with its student’s cipher
page-hint-file-empty = start from an example on the first screen
page-corrected = Changed from the course: { $fields }. With another cipher these stay as they are.
page-restore = Back to the course’s data

## Results

page-stale = This is the last drawing before the mistake.
page-answers = Answers
page-other-answers = Other answers
page-conclusion = Conclusion
page-verdict-holds = All conditions hold
page-verdict-fails = A condition does not hold
page-setting-pages = Setting the pages…
page-page = Page { $number }
page-page-of = Page { $number } of { $count }
page-page-before = Previous page
page-page-after = Next page
page-zoom-in = Larger
page-zoom-out = Smaller

## A group

page-roster = Reports for a whole group
page-roster-about = Take the dean’s office’s list as it is: Excel, LibreOffice or CSV, with the students’ names and their ciphers.
page-roster-open = Open a roster
page-students = Students found
page-student = Student
page-found-at = Where
page-row = row { $row }
page-corrected-for-all = What you changed or confirmed in these problems holds for every student, whatever the cipher: { $problems }.
page-what-to-make = With the key and a blank for answers, make
page-make-solutions = Each student’s full solution
page-make-statements = Each student’s statements, to hand out
page-make-none = Nothing else
page-make-zip = Make the ZIP
page-making = { $done } of { $all } done
page-making-key = Making the key…
page-made = The ZIP is saved. Students in it: { $done } of { $all }.
page-not-made = No ZIP was made.
page-grading = Marks
page-grading-about = Open answers.xlsx from the ZIP once the students’ answers are in it.
page-answers-open = Open the answers
page-marks = Students’ marks
page-score = Right
page-remarks = Remarks
page-wrong-answer = { $name } ({ $label }): { $typed }, should be { $expected }
page-save-marks = Save the marks
page-tolerance = Tolerance
page-per-cent = { $number } %
