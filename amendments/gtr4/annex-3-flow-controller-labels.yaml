title: The flow controllers get one label each
summary: The text and the figures of Annex 3 now use the same labels, FC1 and FC2, for two flow controllers.

changes:
  #: GTR 4 Annex 3, A.3.2.1
  - amend: partial_flow_controller
    text: The figure and the text both call the controller FC1.
    reason: The figure's label differed from the text's.

  #: GTR 4 Annex 3, A.3.2.5
  - amend: sample_flow_controller
    text: The figures and the text both call the controller FC2.
    reason: The text's label differed from the figures'.
