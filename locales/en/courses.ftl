variant-comment = An ordinary task, free to edit. Once a scheme is checked against the guide, delete “drawing” from its “origin”.
from-without-course = “from” picks a problem of a course, but the task names no course
cipher-without-course = the cipher selects nothing: the task has no “course”
all-without-course = --all needs a task that has a “course”
course-unknown = unknown course “{ $name }”
    .hint = { $advice }
course-problem = the course has no problem “{ $name }”
    .hint = { $advice }
course-column = the problem's tables have no column “{ $name }”
    .hint = { $advice }
course-row = a row has a cell for each of the { $count } columns
course-place = a pick is a place from 1 to { $most } (−1 is the last), a run of places such as 1..2 or -2..-1, or “all”
course-no-row = the cipher { $cipher } selects row { $key }, and “{ $table }” has no such row
course-no-scheme = the course has no scheme “{ $scheme }”
cipher-wrong = “{ $cipher }” is not a cipher of this course: it takes { $rule }
cipher-picks = a cipher is a text, or a row for each of: { $names }
cipher-as-number = the cipher { $cipher } was saved as a number, so any zeros at its end are lost
    .hint = format the column as text and type the cipher again
provisional = provisional schemes of the course { $course }, not read from the guide's drawings: { $problems }
    .hint = compare them with the printed ones (“epure course show { $course }”); give a problem whose scheme agrees “confirmed: true”, and correct any other in your task (“epure variant”) or in a copy of the course (“epure course export”)
provisional-problem = { $problem }: { $substitute ->
        [yes] the worked example's scheme stands in for { $several ->
                [yes] schemes
               *[no] scheme
            } { $schemes }
       *[no] { $several ->
                [yes] schemes
               *[no] scheme
            } { $schemes }
    }
course-row-name = a row is named by numbers or letters, such as “4”, “1, 11, 21”, “а, б, в” or “а-и”
course-row-twice = { $key } already selects the row “{ $row }”
cipher-rule = { $letters ->
        [yes] letters or digits
       *[no] only digits
    }, { $exact ->
        [yes] exactly
       *[no] at least
    } { $count } of them
all-too-many = the course has more than { $limit } ciphers
    .hint = give a list of students in place of --all
draw-order = it is less than “from”
draw-number = a range takes plain numbers with their unit, such as 10 kN
draw-unlike = the values of a draw must all be of one kind: { $expected }
draw-hopeless = none of { $count } draws of the given values could be solved; the faults shown are of the first
draw-for-nobody = the task names no student, so these drawn values are nobody’s variant
    .hint = give “cipher”, or “student” in “title”, as the group’s list has it
seed-idle = “seed” changes nothing: no value is drawn
    .hint = write a given value as a range (from, to, step) or as a list (one_of)
field-seed = Key of the variants
    .help = Any text, such as the year: with the student’s cipher or name it fixes the values that are drawn.
field-confirmed = The scheme is as in my guide
    .help = Set it once you have compared the scheme with the printed guide: the remark that it is provisional goes.
field-varied = Varied
    .help = Whether the values were drawn around the table’s.
