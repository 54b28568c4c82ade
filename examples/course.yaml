# Усі задачі курсу за шифром. Впишіть свій шифр і виконайте: epure build course.yaml
course: knuba                 # knuba, techmech або шлях до власного файла курсу
cipher: "372"
title:
  # student: Прізвище І. Б.
  group: ПЦБ-21
# problems: [{from: torsion}]    # лише деякі задачі курсу
