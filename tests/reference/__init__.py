"""A second calculation of UN R49, 07 series, Annex 4, and the tests that hold regcalc to it.

The calculation was written from the texts without sight of regcalc's rules, and takes only the
WHTC's schedule from them. Where the two disagree, the text decides: do not change one merely to
match the other.

`made_up`, `measurements` and `whole_tests` draw seeded engines and readings, and give them both to
the calculation and, under regcalc's symbols, to the tests. The other modules are the calculation.

"Model-recalled" marks a formula whose print was not available: its legend and number were seen,
its form was not. "Reading" marks a choice that the text leaves open.

Units are the text's: min^-1, Nm, kW, kWh, kg/s, kPa, K, g/kg for humidity, ppm for gases but
per cent for CO2, mg on filters and g per test.
"""
