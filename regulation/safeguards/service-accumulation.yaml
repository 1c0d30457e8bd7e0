title: A service accumulation has a test near its middle
# The text asks for a test point near the middle, and does not say how near. Without one, the line
# rests on two points, and nothing shows that the emissions grow evenly.

safeguards:
  - protects: accumulation_points
    rules:
      #: regcalc's own check, for R49 Annex 7, 3.2.1.2
      - id: accumulation_middle
        title: One test of the service accumulation lies in the middle half of its distance
        if_given: distance
        when: {deterioration: [multiplicative, additive]}
        require: min(abs(distance - (min(distance) + max(distance)) / 2)) <= (max(distance) - min(distance)) / 4
        needed_for: validity
        finding: no test of the service accumulation lies in the middle half of its distance
        advice: >-
          The regulation asks for a test near the middle of the service accumulation. Check the column
          `distance`, and add the results of that test.
        note: The text gives no tolerance. A quarter of the distance either side of the middle is regcalc's.
        evidence: derived
