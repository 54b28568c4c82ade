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
course-row = a row is named by a digit and has a cell for each of the { $count } columns
course-place = a digit's place is a whole number: 1 is the first, −1 the last
course-no-row = the table has no row { $digit }
course-no-scheme = the course has no scheme “{ $scheme }”
cipher-wrong = “{ $cipher }” is not a cipher of this course: it takes only digits, { $exact ->
        [yes] exactly
       *[no] at least
    } { $count } of them
cipher-picks = a cipher is a number, or one digit for each of: { $names }
cipher-as-number = the cipher { $cipher } was saved as a number, so any zeros at its end are lost
    .hint = format the column as text and type the cipher again
provisional = provisional schemes of the course { $course }, not read from the guide's drawings: { $problems }
    .hint = compare them with the printed ones: “epure course show { $course }”; correct them in your task (“epure variant”) or in a copy of the course (“epure course export”)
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
