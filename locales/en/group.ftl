table-unreadable = this is not a CSV or XLSX table, or it is damaged
too-many-rows = too many rows: the limit is { $limit }
roster-no-header = the table has no row of headings
    .hint = head the columns “student”, “group”, “cipher”, or with names from “given”
roster-no-cipher = the list has no column “cipher”
roster-empty = there are no students under the headings
roster-column-twice = the column “{ $heading }” repeats another
roster-column-unused = the column “{ $heading }” names no field of the title and no given name, and is skipped
roster-extra-cell = the cell “{ $cell }” is under no heading
    .hint = in a CSV, put a value with a comma in quotes
in-row = { $listed ->
        [yes] row { $row } ({ $who })
       *[no] cipher { $who }
    }: { $fault }
batch-done = Done { $done } of { $all }: { $folder }
blank-kept = { $file } already has entries, so it is not replaced with a new blank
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
