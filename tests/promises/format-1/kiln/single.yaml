title: A synthetic single firing, under a draft
version: kiln/01/s1+drafts/tables.yaml
values: {firing: single, ware: china, c_soot: 0.01}
runs:
  only: {file: late.xlsx, include: workbook.yaml, channels: {t: Clock}}
