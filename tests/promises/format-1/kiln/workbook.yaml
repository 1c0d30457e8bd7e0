title: A synthetic workbook layout
sheet: Second try
header_row: 3
ignore: [c_soot]
channels: {t: No such column, T: {position: 2, unit: K}}
