table-unreadable = this is not a CSV or a spreadsheet, or it is damaged or has a password
too-many-rows = too many rows: the limit is { $limit }
roster-no-header = the table has no row of headings
    .hint = head the columns “student”, “group”, “cipher”, or with names from “given”
roster-no-cipher = the list has no column “cipher”
    .hint = head the column of variants or record-book numbers “cipher”
roster-empty = there are no students under the headings{ $explained ->
        [yes] : { $reasons }
       *[no] { "" }
    }
roster-column-twice = the column “{ $heading }” repeats another
roster-column-unused = { $several ->
        [yes] the columns { $headings } name no field of the title and no given name, and are skipped
       *[no] the column { $headings } names no field of the title and no given name, and is skipped
    }
roster-extra-cell = the cell “{ $cell }” is under no heading
    .hint = in a CSV, put a value with a comma in quotes
in-row = { $listed ->
        [yes] row { $row } ({ $who })
       *[no] cipher { $who }
    }: { $fault }
batch-done = Done { $done } of { $all }: { $folder }
blank-kept = { $file } may have entries, so it is not replaced with a new blank
    .hint = to get a new one, rename it and run again
grade-column-unknown = the column “{ $heading }” names no answer, and is skipped
grade-no-answers = the table has no columns of answers
    .hint = fill in the blank answers.xlsx that “epure batch” writes
grade-unit = the heading “{ $name }” has no fitting unit; bare numbers are read in { $unit }
grade-right = all right
grade-empty = not answered: { $count }
grade-wrong = first wrong: { $name } ({ $label }) is { $typed }, not { $expected }
slip-sign = likely a wrong sign
slip-power = likely a wrong power of ten (a factor of { $factor })
slip-horsepower = likely hp taken as kW, or the reverse
slip-degrees = likely degrees taken as radians, or the reverse
table-is-markup = this is a web page or XML, not a table
    .hint = open it in a spreadsheet and save it as XLSX
table-too-large = the table is too large: the limit is { $limit } filled cells
table-far-cell = a cell far from the list makes this .xls file too large to read
    .hint = save it as XLSX, or find the cell with Ctrl+End and clear it
table-open-quote = a quote in line { $line } is never closed, and swallows the lines below
    .hint = delete it, or close it
in-quotes = “{ $text }”
and-more = and { $count } more
roster-row = row { $row } ({ $what })
roster-hidden-sheet = the sheet “{ $sheet }” is hidden, and is skipped
roster-sheet-skipped = the sheet “{ $sheet }” has no row of headings, and is skipped
roster-hidden-rows = hidden rows are skipped: { $rows }
    .hint = to take them, show them or clear the filter
roster-captions = these rows name no student, and are skipped: { $rows }
roster-above-headings = these rows stand above the headings, and are skipped: { $rows }
roster-notes = notes and cells under no heading are left out: { $rows }
roster-nameless = these rows have data but no name: { $rows }
roster-repeated = these students are already in an earlier list, and are taken once: { $rows }
roster-blank = “{ $heading }” is blank, so the task’s value is taken: { $rows }
roster-no-column = the list has no column for { $names }, so everybody in it gets the task’s value
roster-one-cipher = the list has no column “cipher”, so everybody in it gets the task’s cipher { $cipher }
roster-surnames = the list has no column “cipher”, so the first word of each name is taken as the cipher
roster-two-ciphers = ciphers are taken from the column “{ $taken }”, though “{ $other }” has some too
    .hint = to take the other, delete or rename this one
roster-date = “{ $heading }” holds the date { $cell }: a spreadsheet makes dates of entries such as 12.5 or 04-23
    .hint = format the column as text and type the value again
roster-lines-in-cell = quotes join several rows into one cell: “{ $cell }”
    .hint = delete the stray quotes
roster-found = Students found: { $count } ({ $places })
roster-all-ciphers = Ciphers of the course: { $count }
roster-rows = { $several ->
        [yes] rows
       *[no] row
    } { $rows }
roster-on-sheet = sheet “{ $sheet }”, { $rows }
batch-left-over = the folder also has PDFs that this run did not write: { $files }
    .hint = { $statements ->
        [yes] they may be full solutions: move them away before you hand out the statements
       *[no] they may be of another list or task
    }
key-student = Student
key-cipher = Cipher
grade-nothing = no answers to mark
slip-date = the spreadsheet has turned it into a date
slip-no-flag = it cannot be read as yes or no
slip-unreadable = it cannot be read as { $expected }
marks-sheet = Marks
marks-right = Right
marks-asked = Of
marks-remark = Remark
marks-expected = should be { $expected }
