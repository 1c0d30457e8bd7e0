# By series, each number that named another rule in an earlier release, with the id of that rule.
r49/05:
  "eq:67": nmhc_cutter
  "eq:68": methane_cutter
r49/06:
  "eq:67": nmhc_cutter
  "eq:68": methane_cutter
r49/07:
  "eq:67": nmhc_cutter
  "eq:68": methane_cutter
